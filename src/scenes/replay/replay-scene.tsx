import { LevelAudio } from '../../audio/level/level-audio.ts';
import type { Inbox } from '../../ecs/event.ts';
import { Cued, type Cue } from '../../game/cues.ts';
import { TICKS_PER_SECOND } from '../../physics/time.ts';
import { Playback } from '../../replay/playback.ts';
import { WorldView } from '../../view/world-view.ts';
import { raceAgainst } from '../plays/race-play.ts';
import { ScreenScene } from '../screen-scene.ts';
import type { ReplayData, Reproduction } from '../screens.ts';
import { ReplayControls } from './replay-controls.tsx';
import { Transport } from './transport.ts';

export class ReplayScene extends ScreenScene<
  'replay',
  'router' | 'saves' | 'notices' | 'campaign' | 'audio'
> {
  declare private shown: ReplayData;
  declare private transport: Transport;
  declare private view: WorldView;
  declare private levelAudio: LevelAudio;
  declare private cues: Inbox<Cue>;

  override update(_time: number, deltaMs: number): void {
    const { transport, view } = this;
    const motion = transport.advance(deltaMs);
    if (motion === 'still') return;
    if (motion === 'jumped') view.cut();
    const shownMs = {
      played: deltaMs * transport.speed,
      stepped: 1000 / TICKS_PER_SECOND,
      jumped: 0,
    };
    view.draw(transport.alpha, shownMs[motion]);

    const cues = this.cues.drain();
    const { audio } = this.services;
    this.levelAudio.update(motion === 'jumped' ? [] : cues, view.hero);
    if (motion === 'played' && transport.speed === 1) audio.keepTime(transport.playback.tick);
    this.showControls();
  }

  override back(): void {
    this.shown.leave();
  }

  override interrupt(): void {
    this.transport.isPlaying = false;
    this.showControls();
  }

  override reproduction(): Reproduction {
    return this.shown;
  }

  protected enter(data: ReplayData): void {
    const { level, run, from = 0 } = data;
    const playback = new Playback(level, run);
    this.shown = data;
    this.transport = new Transport(playback);
    this.transport.seek(from);
    this.cues = playback.world.subscribe(Cued);
    this.view = new WorldView(this, playback.world);
    this.view.outfit = run.outfit ?? {};
    this.levelAudio = new LevelAudio(level, playback.world, this.services.audio);
    this.onExit(() => this.levelAudio.close());
    this.showControls();
  }

  private showControls(): void {
    const { level, run } = this.shown;
    this.show(() => (
      <ReplayControls
        level={level}
        name={this.services.campaign.levelText(level, level.name)}
        run={run}
        transport={this.transport}
        onChange={() => this.showControls()}
        onRace={() => raceAgainst(this.services, level, run)}
        onBack={() => this.back()}
      />
    ));
  }
}
