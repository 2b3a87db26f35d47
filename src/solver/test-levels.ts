import { CATALOGUE } from '../game/catalogue.ts';
import type { Level } from '../level/level.ts';
import { readLevel } from '../level/read.ts';

export const levelOf = (text: string): Level => readLevel(text, CATALOGUE).level;

/** A pit between the start and the flag, with a run-up. A running jump clears seven tiles. */
export const pit = (width: number): Level =>
  levelOf(
    `🙂${'⬜'.repeat(width + 10)}🏁\n${'🟩'.repeat(6)}${'⬜'.repeat(width)}${'🧊'.repeat(6)}`,
  );

/** One key, and a checkpoint behind the wrong door. */
export const TWO_DOORS = levelOf(`
  🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩
  🚩⬜🚪⬜🙂⬜🔑⬜⬜⬜⬜🚪🏁
  🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩`);
