// The world map is a small level, so that it is drawn in each world's own theme.
import { CATALOGUE } from '../../game/catalogue.ts';
import { BLANK_LEVEL, EMPTY, type Level, type Point, type ThemeName } from '../../level/level.ts';

export interface Diorama {
  readonly level: Level;
  /** The middle of the top of each level's island, in tiles. */
  readonly stops: readonly Point[];
  /** What must be in view. */
  readonly frame: { left: number; top: number; right: number; bottom: number };
}

/** Rows above the lowest island, for a window wider than it is tall. */
const SKYLINES: Record<ThemeName, readonly number[]> = {
  meadow: [0, 2, 0, 3, 1, 2, 4],
  cavern: [4, 2, 3, 0, 2, 0, 1],
  frost: [0, 1, 3, 4, 1, 2, 4],
  sky: [1, 4, 2, 0, 3, 1, 4],
};
/** Columns from the left, for a window taller than it is wide. */
const ZIGZAG = [0, 5, 10, 5, 0, 5, 10];

const SPACING = 5;
const CLIMB = 3;
const HEADROOM = 4;
const FOOTROOM = 2.5;
/** The hero that every level must have waits this far to the left, out of sight. */
const OFFSTAGE = 60;
const SKY_ROWS = 6;

const symbolOf = (kind: string): string =>
  CATALOGUE.find((blueprint) => blueprint.kind === kind)?.symbol ?? EMPTY;

export function dioramaOf(theme: ThemeName, isTall: boolean): Diorama {
  const places = SKYLINES[theme].map((rise, stop) =>
    isTall ? { x: ZIGZAG[stop] ?? 0, rise: stop * CLIMB } : { x: stop * SPACING, rise },
  );
  const top = Math.max(...places.map(({ rise }) => rise));
  const cells = places.map(({ x, rise }) => ({ x: OFFSTAGE + x, y: SKY_ROWS + top - rise }));
  const right = Math.max(...cells.map(({ x }) => x));
  const bottom = SKY_ROWS + top;

  const rows = Array.from({ length: bottom + SKY_ROWS }, () =>
    Array<string>(right + 3).fill(EMPTY),
  );
  const put = (kind: string, x: number, y: number): void =>
    void rows[y]?.splice(x, 1, symbolOf(kind));
  put('start', 0, 0);
  for (const { x, y } of cells) {
    for (const across of [-1, 0, 1]) put('ground', x + across, y);
  }
  const shapes = cells.map(({ x, y }) => [
    { x: x - 1, y: y + 1 },
    { x: x + 2, y: y + 1 },
    { x: x + 1.3, y: y + 1.8 },
    { x: x + 0.4, y: y + 2.3 },
    { x: x - 0.4, y: y + 1.7 },
  ]);

  return {
    level: { ...BLANK_LEVEL, theme, rows, shapes },
    stops: cells.map(({ x, y }) => ({ x: x + 0.5, y })),
    frame: {
      left: OFFSTAGE - 2,
      top: SKY_ROWS - HEADROOM,
      right: right + 3,
      bottom: bottom + FOOTROOM,
    },
  };
}
