import type { Inbox } from '../../ecs/event.ts';
import { Cued, type Cue } from '../../game/cues.ts';
import type { Level } from '../../level/level.ts';
import { TICKS_PER_SECOND } from '../../physics/time.ts';
import { Playback } from '../../replay/playback.ts';
import type { Run } from '../../replay/run.ts';
import { WorldView } from '../../view/world-view.ts';
import { ScreenScene, type Reproduction } from '../screen-scene.ts';
import { raceAgainst } from './race.ts';
import { ReplayControls } from './replay-controls.tsx';
import { Transport } from './transport.ts';

interface ReplayData {
  readonly level: Level;
  readonly run: Run;
  /** The tick to start from. */
  readonly from?: number;
  leave(): void;
}

export class ReplayScene extends ScreenScene<ReplayData> {
  declare private shown: ReplayData;
  declare private transport: Transport;
  declare private stage: WorldView;
  declare private cues: Inbox<Cue>;

  override update(_time: number, deltaMs: number): void {
    const { transport, stage } = this;
    const motion = transport.advance(deltaMs);
    if (motion === 'still') return;
    if (motion === 'jumped') stage.cut();
    const shownMs = {
      played: deltaMs * transport.speed,
      stepped: 1000 / TICKS_PER_SECOND,
      jumped: 0,
    };
    stage.draw(transport.alpha, shownMs[motion]);

    const cues = this.cues.drain();
    const { audio } = this.services;
    if (motion !== 'jumped') audio.playCues(cues, stage.hero);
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
    this.stage = new WorldView(this, playback.world);
    this.services.audio.playTune(level.music ?? level.theme);
    this.showControls();
  }

  private showControls(): void {
    const { level, run } = this.shown;
    this.show(
      <ReplayControls
        level={level}
        run={run}
        transport={this.transport}
        onChange={() => this.showControls()}
        onRace={() => raceAgainst(this.services, level, run)}
        onBack={() => this.back()}
      />,
    );
  }
}
