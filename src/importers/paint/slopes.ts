import type { Kind } from '../../level/catalogue.ts';
import { boundsOf, isRect, type Polygon } from '../geometry.ts';
import type { MappedItem } from '../guess/mapping.ts';

export const isSlope = ({ tile }: Kind): boolean =>
  tile?.shape === 'rise' || tile?.shape === 'fall';

/** A square that is called a slope is the triangle in it. Anything else is as it was drawn. */
export function outlinesOf({ item, blueprint }: MappedItem): readonly Polygon[] {
  if (!isSlope(blueprint)) return item.outlines;
  const rises = (blueprint.tile?.shape === 'rise') !== (item.mirrored ?? false);
  return item.outlines.map((outline) => {
    if (!isRect(outline)) return outline;
    const { left, top, right, bottom } = boundsOf(outline);
    return [
      { x: left, y: bottom },
      { x: rises ? right : left, y: top },
      { x: right, y: bottom },
    ];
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
