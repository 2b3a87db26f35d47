// The game scene knows nothing of campaigns, dailies or speedruns. Each describes itself as a Play.
import type { Level } from '../level/level.ts';
import type { Run } from '../replay/run.ts';

/** How an attempt ended. */
export interface AttemptResult {
  readonly won: boolean;
  readonly ticks: number;
  readonly deaths: number;
  readonly coins: number;
  readonly gems: number;
  readonly assisted: boolean;
  /** With two players, a life is lost only when both are down. */
  readonly livesLost: number;
  /** See `isTogether`. */
  readonly together: boolean;
  /** Whether it was won at a secret flag, which a pack's locks may ask for. */
  readonly secret?: boolean;
  /** A secret flag may be much nearer than the usual one, so a win there sets no time and no ghost. */
  readonly untimed?: boolean;
  readonly run: Run;
}

/** A speedrun's clock. It runs on through restarts. */
interface Stopwatch {
  /** Ticks spent before the present attempt. */
  elapsed: number;
  /** Against the best speedrun, at the end of the last level. */
  readonly lastDifference: number | undefined;
}

export interface Rival {
  readonly name: string;
  readonly run: Run;
  /** In which its run wins, if it does. */
  readonly ticks: number | undefined;
}

export interface Play {
  readonly level: Level;
  /** Shown with the level's name, such as "Meadow 3". */
  caption?(): string;
  /** Where the attempt in progress is kept. Without it, nothing is. */
  readonly saveAs?: { readonly id: string; readonly levelText?: string };
  /** The ruleset, which is otherwise the latest. A resumed attempt keeps its own. */
  readonly rules?: number;
  /** Inputs to play first, to carry on from where they end. */
  readonly resumeFrom?: Run;
  /** Unlimited, unless given. */
  readonly lives?: number;
  readonly stopwatch?: Stopwatch;
  /** Whether the start of the story is acted as it begins. */
  readonly tellsOpening?: boolean;
  /** The run that the ghost follows, for one player or for two `together`. */
  rival?(together: boolean): Run | undefined;
  /** A race: these take the place of that ghost, and are ranked at the flag. Fastest first. */
  readonly rivals?: readonly Rival[];
  /** Player two sits it out. */
  readonly isSolo?: boolean;
  /** A run known to win, for "Show me". */
  proof?(): Promise<Run | undefined>;
  /** The level that a win leads to. It is preloaded during the victory animation. */
  upcoming?(): Promise<Level | undefined>;
  skip?(): void;
  /** Called whenever a friend greets the hero. */
  meetFriend?(): void;
  /** Takes the place of the pause menu. */
  leave?(run: Run): void;
  /** Records the result at once. Returns what to do when the hero has finished cheering. */
  finish(result: AttemptResult): () => void;
}

export type Race = Pick<Play, 'rivals' | 'caption'>;

export const fromTheStart = (play: Play): Play => ({ ...play, resumeFrom: undefined });
