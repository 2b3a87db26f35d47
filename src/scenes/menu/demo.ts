import type Phaser from 'phaser';
import { CAMPAIGN } from '../../campaign/campaign.ts';
import type { CampaignEntry } from '../../campaign/entry.ts';
import type { Level } from '../../level/level.ts';
import { TickClock } from '../../replay/clock.ts';
import { Playback } from '../../replay/playback.ts';
import type { Run } from '../../replay/run.ts';
import type { Saves } from '../../storage/saves.ts';
import { isMotionReduced } from '../../ui/motion.ts';
import { Stage } from '../../view/stage.ts';
import { journeyOf } from '../plays/journey-of.ts';

const CHEER_TICKS = 120;

/** The furthest level won, so that the title moves on with the player and spoils nothing. */
export function demoEntry(saves: Saves): CampaignEntry | undefined {
  const journey = journeyOf(saves);
  return CAMPAIGN.filter((entry) => journey.isWon(entry) && !entry.boss).at(-1) ?? CAMPAIGN[0];
}

/** A winning run that plays over and over behind the menu. */
export class Demo {
  private readonly playback: Playback;
  private readonly stage: Stage;
  private readonly clock = new TickClock();
  private cheered = 0;

  constructor(scene: Phaser.Scene, level: Level, run: Run) {
    this.playback = new Playback(level, run);
    this.stage = new Stage(scene, this.playback.world);
  }

  update(deltaMs: number): void {
    if (isMotionReduced()) return;
    const ticks = this.clock.advance(deltaMs);
    for (let tick = 0; tick < ticks; tick++) {
      this.playback.step();
      if (!this.playback.finished || ++this.cheered !== CHEER_TICKS) continue;
      this.stage.wipeOut(() => this.rewind());
    }
    this.stage.draw(this.clock.alpha, deltaMs);
  }

  private rewind(): void {
    this.cheered = 0;
    this.playback.seek(0);
    this.stage.cut();
    this.stage.wipeIn();
  }
}
