import type { World } from '../ecs/world.ts';
import { Progress } from '../game/progress.ts';
import type { Level } from '../level/level.ts';
import { Attempt } from '../replay/attempt.ts';
import type { Run } from '../replay/run.ts';

/** A recorded run, played in a world of its own in step with the player's. */
export class Ghost {
  private readonly attempt: Attempt;
  private played = 0;

  constructor(
    level: Level,
    readonly run: Run,
  ) {
    this.attempt = new Attempt(level, run, run.rules);
  }

  get world(): World {
    return this.attempt.world;
  }

  stepTo(tick: number): void {
    while (this.played < tick) this.attempt.step(this.run.inputs[this.played++] ?? 0);
  }

  /**
   * How many ticks after the ghost the player reached a checkpoint. While the ghost has yet to get
   * there this is negative, and grows. There is none for a checkpoint that the ghost passes by.
   */
  differenceAt(checkpoint: number, reachedAt: number): number | undefined {
    const split = this.attempt.splits.get(checkpoint);
    if (split !== undefined) return reachedAt - split;
    const isUnderWay = this.played < this.run.inputs.length && !this.world.resource(Progress).won;
    return isUnderWay ? reachedAt - this.played : undefined;
  }
}
