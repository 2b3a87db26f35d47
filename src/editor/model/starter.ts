import { BLANK_LEVEL, EMPTY, type Level } from '../../level/level.ts';
import { blueprintOf } from './piece.ts';

const COLUMNS = 30;
const ROWS = 12;
const FLOOR = ROWS - 2;

function symbolAt(x: number, y: number): string {
  if (y >= FLOOR) return blueprintOf('ground').symbol;
  if (y === FLOOR - 1 && x === 2) return blueprintOf('start').symbol;
  if (y === FLOOR - 1 && x === COLUMNS - 3) return blueprintOf('flag').symbol;
  return EMPTY;
}

/** A new level can already be played and won. */
export const STARTER: Level = {
  ...BLANK_LEVEL,
  rows: Array.from({ length: ROWS }, (_, y) =>
    Array.from({ length: COLUMNS }, (_, x) => symbolAt(x, y)),
  ),
};
