import { CUE_EFFECTS } from '../../audio/effects/cue-effect.ts';
import type { Chapter } from '../../campaign/chapters.ts';
import { packText } from '../../campaign/pack-text.ts';
import { createWorld } from '../../game/simulation.ts';
import type { Level } from '../../level/level.ts';
import { STORY_TEXT as TEXT } from '../../text/story.ts';
import { isMotionReduced } from '../../ui/motion.ts';
import { Button } from '../../ui/widgets/button.tsx';
import { costumeOf } from '../../view/art/outfits/costume-of.ts';
import type { Shot } from '../../view/camera/framing.ts';
import { WorldView } from '../../view/world-view.ts';
import { progressOf } from '../plays/progress.ts';
import { ScreenScene } from '../screen-scene.ts';
import type { StoryData } from '../screens.ts';
import { scriptOf, type Script } from './script.ts';
import './story.css';

/** After a stall, the act carries on from where it was. */
const LONGEST_FRAME_SECONDS = 0.2;
/** The share of a window's height that lies above the street. */
const HORIZON = { wide: 0.8, tall: 0.64 };
/** A tall window shows this many columns for each row that an act asks for. */
const COLUMNS_PER_ROW = 1.2;
/** With reduced motion, the camera stays put until the act has moved this many columns, and then cuts. */
const CUT_COLUMNS = 6;

function shotAt({ act, street }: Script, seconds: number): Shot {
  const zoom = Math.min(innerWidth / COLUMNS_PER_ROW, innerHeight) / act.rowsAt(seconds);
  const horizon = innerWidth > innerHeight ? HORIZON.wide : HORIZON.tall;
  return { x: act.focusAt(seconds), y: street - ((horizon - 0.5) * innerHeight) / zoom, zoom };
}

/** Acts chapters in the village, one after another. */
export class StoryScene extends ScreenScene<'story', 'audio' | 'campaign' | 'saves'> {
  declare private story: StoryData;
  declare private script: Script;
  private view: WorldView | undefined;
  private untold: readonly Chapter[] = [];
  private seconds = 0;

  override update(_time: number, deltaMs: number): void {
    const { view, script, seconds: before } = this;
    if (!view) return;
    const { act, after } = script;
    this.seconds += Math.min(deltaMs / 1000, LONGEST_FRAME_SECONDS);
    const isNow = (time = Infinity): boolean => time >= before && time < this.seconds;

    if (isNow(act.seconds)) return this.startNext();
    if (isNow(act.rebuildTime)) this.setScenery(after);
    if (act.captionTimes.some((time) => isNow(time))) this.showCaption();
    const sounds = act.sounds.filter(([time]) => isNow(time));
    this.services.audio.playEffects(
      sounds.map(([, cue]) => ({ patch: CUE_EFFECTS[cue], gain: 1, pan: 0 })),
    );

    const [shot, last] = [shotAt(script, this.seconds), shotAt(script, before)];
    const isMoving = shot.x !== last.x || shot.zoom !== last.zoom;
    const isNear = Math.abs(shot.x - (view.freeCamera?.x ?? 0)) < CUT_COLUMNS;
    if (!(isMotionReduced() && isMoving && isNear)) view.freeCamera = shot;
    view.draw(1, deltaMs);
  }

  override back(): void {
    this.view = undefined;
    this.story.leave();
  }

  protected enter(story: StoryData): void {
    this.story = story;
    this.untold = story.chapters;
    this.onExit(() => (this.view = undefined));
    this.services.audio.playTune('title');
    this.startNext();
  }

  private startNext(): void {
    const { services, story } = this;
    const [chapter, ...later] = this.untold;
    if (!chapter) return this.back();
    const costume = costumeOf(services.saves.progress.value.outfit);
    this.untold = later;
    this.seconds = 0;
    this.script = scriptOf([chapter, ...later], story.village, progressOf(services), costume);
    this.setScenery(this.script.before);
    this.showCaption();
  }

  private setScenery(level: Level): void {
    const { act } = this.script;
    const world = createWorld(level);
    this.view?.setWorld(world);
    this.view ??= new WorldView(this, world);
    this.view.freeCamera = shotAt(this.script, this.seconds);
    this.view.startCutscene({
      seconds: Infinity,
      moodAt: () => act.moodAt(this.seconds),
      draw: (pen) => act.draw(pen, this.seconds),
    });
  }

  private showCaption(): void {
    const { act, captions } = this.script;
    const caption = captions[act.captionTimes.filter((time) => time <= this.seconds).length - 1];
    this.show(() => (
      <div class="story">
        <h1 class="unseen">{TEXT.title}</h1>
        <div key={this.untold.length} class="story-curtain" />
        <Button size="small" icon="skip" onClick={() => this.back()}>
          {TEXT.skip}
        </Button>
        <div class="story-caption" aria-live="polite">
          {caption && <p key={caption}>{packText(this.services.campaign.pack, caption)}</p>}
        </div>
      </div>
    ));
  }
}
