import { CATALOGUE } from '../../game/catalogue.ts';
import type { Kind } from '../../level/catalogue.ts';
import type { Point } from '../../level/level.ts';
import { boundsOf, isRect, type Polygon } from '../geometry.ts';
import type { MappedItem } from '../guess/mapping.ts';
import type { CellGrid } from './cell-grid.ts';

export const isSlope = ({ tile }: Kind): boolean =>
  tile?.shape === 'rise' || tile?.shape === 'fall';

/** A square that is called a slope is the triangle in it. Anything else is as it was drawn. */
export function outlinesOf({ item, blueprint }: MappedItem): readonly Polygon[] {
  if (!isSlope(blueprint)) return item.outlines;
  const { x: mirrored, y: upended, diagonal } = item.tile?.flips ?? {};
  const lower =
    blueprint.tile?.shape === 'rise'
      ? [
          [0, 1],
          [1, 0],
          [1, 1],
        ]
      : [
          [0, 1],
          [0, 0],
          [1, 1],
        ];
  const corners = lower.map(([across = 0, down = 0]) => {
    const [x, y] = diagonal ? [down, across] : [across, down];
    return { x: mirrored ? 1 - x : x, y: upended ? 1 - y : y };
  });
  return item.outlines.map((outline) => {
    if (!isRect(outline)) return outline;
    const { left, top, right, bottom } = boundsOf(outline);
    return corners.map(({ x, y }) => ({ x: x ? right : left, y: y ? bottom : top }));
  });
}

/** Which slope a polygon is, if it is the lower half of one cell. */
export function slopeOf(polygon: Polygon): 'rise' | 'fall' | undefined {
  const { left, top, right, bottom } = boundsOf(polygon);
  const isOnGrid = polygon.every(({ x, y }) => Number.isInteger(x) && Number.isInteger(y));
  if (polygon.length !== 3 || !isOnGrid || right - left !== 1 || bottom - top !== 1)
    return undefined;
  const [peak, other] = polygon.filter(({ y }) => y === top);
  if (other) return undefined;
  return peak?.x === right ? 'rise' : 'fall';
}

/** Turns a slope so that it rises towards the block beside it. */
export function leanOnGround({ x, y }: Point, grid: CellGrid): void {
  const isBlock = (side: number): boolean =>
    grid.at({ x: x + side, y })?.blueprint.tile?.shape === 'block';
  const here = grid.at({ x, y });
  if (!here || !isSlope(here.blueprint) || isBlock(-1) === isBlock(1)) return;
  const blueprint = CATALOGUE.find(({ tile }) => tile?.shape === (isBlock(1) ? 'rise' : 'fall'));
  if (blueprint) grid.put({ x, y }, { symbol: blueprint.symbol, blueprint });
}
