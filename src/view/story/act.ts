// An act is a pure function of its time: where to look, what the weather is, and what to draw.
import type { CueName } from '../../game/cues.ts';
import type { MoodName } from '../../level/dressing/styles.ts';
import { clamp } from '../art/motion.ts';
import type { Pen } from '../art/pen.ts';

export interface Act {
  readonly seconds: number;
  /** When each of its captions comes up. */
  readonly captionTimes: readonly number[];
  readonly sounds: readonly (readonly [
    seconds: number,
    cue: Exclude<CueName, 'sound' | 'music'>,
  ])[];
  /** When a piece of the village comes back, if one does. */
  readonly rebuildTime?: number;
  /** The column in the middle of the picture. */
  focusAt(seconds: number): number;
  /** The rows that the picture must show. */
  rowsAt(seconds: number): number;
  moodAt(seconds: number): MoodName | undefined;
  draw(pen: Pen, seconds: number): void;
}

/** From 0 at `from` to 1 at `to`. */
export const between = (seconds: number, from: number, to: number): number =>
  clamp((seconds - from) / (to - from));

/** The same, setting off and arriving gently. */
export function smoothly(seconds: number, from: number, to: number): number {
  const share = between(seconds, from, to);
  return share * share * (3 - 2 * share);
}

/** From 0 up to 1 and back, as a jump goes. */
export const arc = (share: number): number => 4 * share * (1 - share);
