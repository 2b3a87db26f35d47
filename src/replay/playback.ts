import type { Snapshot, World } from '../ecs/world.ts';
import type { Buttons } from '../game/buttons.ts';
import { step } from '../game/simulation.ts';
import type { Level } from '../level/level.ts';
import { clamp } from '../physics/math.ts';
import { worldFor } from './play.ts';
import type { Run } from './run.ts';

/** A seek replays from the last bookmark. A long run spaces them out, to bound their memory. */
const CLOSEST_BOOKMARKS = 120;
const MAX_BOOKMARKS = 500;

/** A run being watched: by the viewer, as a ghost, or behind the menu. */
export class Playback {
  readonly world: World;
  readonly length: number;
  private played = 0;
  private readonly bookmarks: Snapshot[] = [];
  private readonly spacing: number;

  constructor(
    level: Level,
    private readonly run: Run,
  ) {
    this.world = worldFor(level, run);
    this.length = run.inputs.length;
    this.spacing = Math.max(CLOSEST_BOOKMARKS, Math.ceil(this.length / MAX_BOOKMARKS));
  }

  get tick(): number {
    return Math.min(this.played, this.length);
  }

  /** Held in the tick just played. */
  get buttons(): Buttons {
    return this.run.inputs[this.played - 1] ?? 0;
  }

  get finished(): boolean {
    return this.played >= this.length;
  }

  /** Past the end it goes on with no buttons held, so that a winner can cheer. */
  step(): void {
    if (this.played % this.spacing === 0 && this.played <= this.length) {
      this.bookmarks[this.played / this.spacing] ??= this.world.snapshot();
    }
    step(this.world, this.run.inputs[this.played++] ?? 0);
  }

  /** The ticks passed on the way send their cues as usual: drain them afterwards. */
  seek(tick: number): void {
    const target = clamp(Math.round(tick), 0, this.length);
    const index = Math.min(Math.floor(target / this.spacing), this.bookmarks.length - 1);
    const bookmark = this.bookmarks[index];
    if (bookmark && (target < this.played || index * this.spacing > this.played)) {
      this.world.restore(bookmark);
      this.played = index * this.spacing;
    }
    while (this.played < target) this.step();
  }
}
