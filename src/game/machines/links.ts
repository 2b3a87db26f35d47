import { component, trait } from '../../ecs/component.ts';
import type { Layout, Placement } from '../../level/layout.ts';
import type { Point } from '../../level/level.ts';

/** Where a thing's rails or cable lead, in tiles from its middle. */
export const Links = trait<{ to: readonly Point[] }>('Links');

/** How far a thing has turned about its pivot, in radians, and how fast it is turning. */
export const Pivot = component('Pivot', { angle: 0, spin: 0 });

export const centreOf = ({ x, y, width, height }: Placement): Point => ({
  x: x + width / 2,
  y: y + height / 2,
});

/** Things of one kind that agree in their `pairedBy` field pair off from left to right. */
export function partnerOf(place: Placement, { placements }: Layout): Placement | undefined {
  const {
    kind,
    fields,
    blueprint: { pairedBy = '' },
  } = place;
  const alike = placements
    .filter((other) => other.kind === kind && other.fields[pairedBy] === fields[pairedBy])
    .sort((a, b) => a.x - b.x || a.y - b.y);
  const index = alike.findIndex(({ x, y }) => x === place.x && y === place.y);
  return alike[index % 2 === 0 ? index + 1 : index - 1];
}
