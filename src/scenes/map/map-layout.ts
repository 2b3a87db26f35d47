import type { PackWorld } from '../../campaign/pack.ts';
import type { Point, ThemeName } from '../../level/level.ts';
import { clamp } from '../../physics/math.ts';
import type { Size } from '../../view/geometry.ts';
import { boundsOf, placeIslands } from './islands.ts';

/** A world's map, fitted to an area of the page. */
export interface MapLayout {
  readonly theme: ThemeName;
  readonly isTall: boolean;
  /** In tiles from the top left island, by level id. */
  readonly islands: ReadonlyMap<string, Point>;
  /** CSS pixels to a tile. */
  readonly tile: number;
  /** In CSS pixels. Where it is larger than the area, the map scrolls. */
  readonly size: Size;
  /** Where tile 0,0 is, in CSS pixels from the map's corner. */
  readonly origin: Point;
  readonly scrolls: { readonly x: boolean; readonly y: boolean };
}

/** In tiles: for a button with the hero on it, and for the rock under an island. */
const MARGIN = { side: 2.5, top: 4, bottom: 2.5 };
/** In CSS pixels. With smaller tiles, the buttons would touch. */
const MIN_TILE = 11;
/** A large window scrolls sooner than show more than this many tiles across its short side. */
const MAX_TILES_ACROSS = 36;
const MAX_SCROLLING_TILE = 24;
/** A map that scrolls is cut off at its edge, where the hero would otherwise stand out. */
const SCROLL_PADDING = 36;

export function layOutMap({ levels, theme }: PackWorld, area: Size): MapLayout {
  const isTall = area.height > area.width * 0.8;
  const placed = placeIslands(levels, isTall);
  const { left, top, right, bottom } = boundsOf([...placed.values()]);
  const islands = new Map([...placed].map(([id, { x, y }]) => [id, { x: x - left, y: y - top }]));

  const columns = right - left + 2 * MARGIN.side;
  const rows = bottom - top + MARGIN.top + MARGIN.bottom;
  const fitted = Math.min(area.width / columns, area.height / rows);
  const fits = fitted >= Math.max(MIN_TILE, Math.min(area.width, area.height) / MAX_TILES_ACROSS);
  const padding = fits ? 0 : SCROLL_PADDING;
  const fittedOneWay = isTall ? area.width / columns : (area.height - padding) / rows;
  const tile = fits ? fitted : clamp(fittedOneWay, MIN_TILE, MAX_SCROLLING_TILE);
  const [width, height] = [columns * tile, rows * tile + padding];
  const size = { width: Math.max(area.width, width), height: Math.max(area.height, height) };
  const origin = {
    x: (size.width - width) / 2 + MARGIN.side * tile,
    y: (size.height - height) / 2 + MARGIN.top * tile + padding,
  };
  const scrolls = { x: width > area.width + 1, y: height > area.height + 1 };
  return { theme, isTall, islands, tile, size, origin, scrolls };
}

/** In CSS pixels from the map's corner. */
export function positionOf({ islands, tile, origin }: MapLayout, id: string): Point | undefined {
  const island = islands.get(id);
  return island && { x: origin.x + island.x * tile, y: origin.y + island.y * tile };
}
