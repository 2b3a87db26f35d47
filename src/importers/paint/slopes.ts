import { CATALOGUE } from '../../game/catalogue.ts';
import type { Kind } from '../../level/catalogue.ts';
import type { Point } from '../../level/level.ts';
import { CORNERS, isSlopeShape } from '../../level/tile-shapes.ts';
import { boundsOf, isRect, type Polygon } from '../geometry.ts';
import type { MappedItem } from '../guess/mapping.ts';
import type { CellGrid } from './cell-grid.ts';

export const isSlope = ({ tile }: Kind): boolean => isSlopeShape(tile?.shape);

/** A square that is called a slope is the triangle in it, flipped as its tile is. */
export function outlinesOf({ item, blueprint }: MappedItem): readonly Polygon[] {
  const shape = blueprint.tile?.shape;
  if (!isSlopeShape(shape)) return item.outlines;
  const { x: mirrored, y: upended, diagonal } = item.tile?.flips ?? {};
  const corners = CORNERS[shape].map(([across, down]) => {
    const [x, y] = diagonal ? [down, across] : [across, down];
    return { x: mirrored ? 1 - x : x, y: upended ? 1 - y : y };
  });
  return item.outlines.map((outline) => {
    if (!isRect(outline)) return outline;
    const { left, top, right, bottom } = boundsOf(outline);
    return corners.map(({ x, y }) => ({ x: x ? right : left, y: y ? bottom : top }));
  });
}

/** The slope that a polygon is, if it is half of one cell. */
export function slopeOf(polygon: Polygon): Kind | undefined {
  const { left, top } = boundsOf(polygon);
  if (polygon.length !== 3 || !Number.isInteger(left) || !Number.isInteger(top)) return undefined;
  const has = ([across, down]: readonly [number, number]): boolean =>
    polygon.some(({ x, y }) => x === left + across && y === top + down);
  return CATALOGUE.find(({ tile }) => isSlopeShape(tile?.shape) && CORNERS[tile.shape].every(has));
}

/** Turns a slope so that it rises towards the block beside it. */
export function leanOnGround({ x, y }: Point, grid: CellGrid): void {
  const isBlock = (side: number): boolean =>
    grid.at({ x: x + side, y })?.blueprint.tile?.shape === 'block';
  const here = grid.at({ x, y });
  const isFloor = ['rise', 'fall'].includes(here?.blueprint.tile?.shape ?? '');
  if (!isFloor || isBlock(-1) === isBlock(1)) return;
  const blueprint = CATALOGUE.find(({ tile }) => tile?.shape === (isBlock(1) ? 'rise' : 'fall'));
  if (blueprint) grid.put({ x, y }, { symbol: blueprint.symbol, blueprint });
}
