import type { World } from '../../ecs/world.ts';
import { topOf, type Box } from '../../physics/box.ts';
import { blueprint } from '../blueprint.ts';
import { flowAt } from '../current-level.ts';

export const water = blueprint({
  kind: 'water',
  symbol: '💧',
  group: 'terrain',
  help: 'Swim in any direction, and jump out at the surface. Crates float; boulders sink.',
  tile: { shape: 'open', flows: 'liquid' },
});

/** How much of a box's height is under water, from 0 to 1. */
export function submerged(world: World, box: Readonly<Box>): number {
  const top = topOf(box);
  let wet = 0;
  for (let row = Math.floor(top); row < box.y; row++) {
    if (flowAt(world, 'water', box.x, row)) wet += Math.min(box.y, row + 1) - Math.max(top, row);
  }
  return wet / box.height;
}
