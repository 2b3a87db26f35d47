// The map's islands are a small level, so that they are drawn in each world's own theme.
import { CATALOGUE } from '../../game/catalogue.ts';
import { BLANK_LEVEL, EMPTY, type Level } from '../../level/level.ts';
import { boundsOf } from './islands.ts';
import type { MapLayout } from './map-layout.ts';

/** Where the map's tile 0,0 is in the level. The start that a level must have is off screen. */
export const MAP_ORIGIN = { x: 60.5, y: 6 };
const ROWS_BELOW = 6;

const symbolOf = (kind: string): string =>
  CATALOGUE.find((blueprint) => blueprint.kind === kind)?.symbol ?? EMPTY;

export function mapLevelOf({ theme, islands }: MapLayout): Level {
  const cells = [...islands.values()].map(({ x, y }) => ({
    x: Math.floor(MAP_ORIGIN.x + x),
    y: MAP_ORIGIN.y + y,
  }));
  const { right, bottom } = boundsOf(cells);
  const rows = Array.from({ length: bottom + ROWS_BELOW }, () =>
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
  return { ...BLANK_LEVEL, theme, rows, shapes };
}
