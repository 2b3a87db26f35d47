import type { Point } from '../level/level.ts';
import type { Run } from '../replay/run.ts';

/** A thing, and the cell that it starts in. */
export interface Landmark extends Point {
  readonly kind: string;
}

export type Impossibility = 'no-flag' | 'sealed' | 'locked' | 'too-far';

export interface Solution {
  /** `won` includes a run that `isEnough` accepts. `impossible` only when that has been shown, and then `why` says how. */
  readonly outcome: 'won' | 'not-found' | 'impossible';
  readonly why?: Impossibility;
  /** The win or, failing that, the run that got furthest. It includes what it was asked to follow. */
  readonly run: Run;
  /** The tick at which the solver's own part begins. */
  readonly from: number;
  /** The cell in which the run ends. */
  readonly furthest: Point;
  /** What the search tried for, and the run did not reach. */
  readonly missed: readonly Landmark[];
  /** Whether it was the budget that ended the search, and not a lack of things to try. */
  readonly wasCutShort?: boolean;
  /** The work done, in ticks simulated or their like. The same on every machine. */
  readonly steps: number;
}
