import type Phaser from 'phaser';
import { NO_ASSISTS } from '../../game/assists.ts';
import { LATEST_RULES } from '../../game/rules/rulesets.ts';
import type { Level } from '../../level/level.ts';
import { TickClock } from '../../replay/clock.ts';
import { Playback } from '../../replay/playback.ts';
import type { Run } from '../../replay/run.ts';
import { isMotionReduced } from '../../ui/motion.ts';
import { WorldView } from '../../view/world-view.ts';

const CHEER_TICKS = 120;

const NO_INPUT: Run = {
  rules: LATEST_RULES,
  level: undefined,
  assists: NO_ASSISTS,
  inputs: new Uint8Array(),
};

/** A winning run that plays over and over behind the menu. Without one, the hero waits at the start. */
export class Demo {
  private readonly playback: Playback;
  private readonly view: WorldView;
  private readonly clock = new TickClock();
  private cheered = 0;

  constructor(
    scene: Phaser.Scene,
    level: Level,
    private readonly run: Run | undefined,
  ) {
    this.playback = new Playback(level, run ?? NO_INPUT);
    this.view = new WorldView(scene, this.playback.world);
  }

  update(deltaMs: number): void {
    if (isMotionReduced()) return;
    const ticks = this.clock.advance(deltaMs);
    for (let tick = 0; tick < ticks; tick++) {
      this.playback.step();
      if (!this.run || !this.playback.finished || ++this.cheered !== CHEER_TICKS) continue;
      this.view.wipeOut(() => this.rewind());
    }
    this.view.draw(this.clock.alpha, deltaMs);
  }

  private rewind(): void {
    this.cheered = 0;
    this.playback.seek(0);
    this.view.cut();
    this.view.wipeIn();
  }
}
