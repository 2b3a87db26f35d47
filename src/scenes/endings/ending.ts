import type { Time } from '../../storage/best.ts';
import type { Play, Result } from '../plays/play.ts';

/** What the victory and defeat screens are told. */
export interface Ending {
  readonly play: Play;
  readonly result: Result;
  /** The best time before this one. */
  readonly previousBest?: Time;
  /** The result as a message to send to a friend. */
  readonly boast?: string;
  next?(): void;
}
