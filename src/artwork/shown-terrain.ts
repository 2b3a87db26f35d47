// A level can be edited after its import. The art knows which terrain it shows, so that the theme
// draws what was added since, and the tiles of what was taken away are left out.
import { CATALOGUE } from '../game/catalogue.ts';
import { layOut } from '../level/layout.ts';
import { EMPTY, type Level, type Point } from '../level/level.ts';
import { letterOfKind, type TileArt } from './tile-art.ts';

export interface TerrainSplit {
  /** The level without the terrain that the art shows. */
  readonly themed: Level;
  /** Whether the art shows terrain that is gone, in one of its own cells. */
  isOutdated(x: number, y: number): boolean;
}

const keyOf = (x: number, y: number): string => `${Math.round(x * 100)},${Math.round(y * 100)}`;

/** `corner` is the cell of the art's top left. */
export function splitTerrain(level: Level, art: TileArt, corner: Point): TerrainSplit {
  const layout = layOut(level, CATALOGUE);
  const kinds = new Map(art.kinds.map((kind, index) => [letterOfKind(index), kind]));
  const shownAt = (x: number, y: number): string | undefined =>
    kinds.get(art.terrain[y]?.[x] ?? '');
  const isShown = (x: number, y: number): boolean => {
    const kind = shownAt(x - corner.x, y - corner.y);
    return kind !== undefined && kind === layout.entryAt(x, y)?.kind;
  };
  const shownShapes = new Set(art.shapes.map(([x, y]) => keyOf(x + corner.x, y + corner.y)));
  return {
    themed: {
      ...level,
      rows: level.rows.map((row, y) => row.map((symbol, x) => (isShown(x, y) ? EMPTY : symbol))),
      shapes: level.shapes.filter(([first]) => !first || !shownShapes.has(keyOf(first.x, first.y))),
    },
    isOutdated(x, y) {
      const kind = shownAt(x, y);
      return kind !== undefined && kind !== layout.tileAt(x + corner.x, y + corner.y)?.kind;
    },
  };
}
