// Where lava is: in the cells of pools, and in floods, which rise.

import { component, trait } from '../../ecs/component.ts';
import { query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { topOf, type Box } from '../../physics/box.ts';
import { flowAt } from '../current-level.ts';
import { State } from '../thing.ts';
import { tuning } from '../versioned.ts';

/** `floor` and `top` are the bottom of its row and the highest that its surface gets. */
export const FloodBounds = trait<{ left: number; right: number; floor: number; top: number }>(
  'FloodBounds',
);

export const Flood = component('Flood', {
  surface: 0,
  /** It has been set off, and whether it had been at the last checkpoint. */
  started: false,
  startedBefore: false,
});

export const Floods = query({ flood: Flood, bounds: FloodBounds, state: State });

export const LavaTuning = tuning('lava', {
  /** Tiles. Something must be this far in to burn. */
  depth: 0.35,
  /** An invincible hero is thrown this many tiles up, and sent back after this long without a safe footing. */
  bounceHeight: 4.5,
  maxScorchTicks: 240,
});

export function isLavaAt(world: World, x: number, y: number): boolean {
  if (flowAt(world, 'lava', x, y)) return true;
  return world
    .queryAwake(Floods)
    .some(
      ({ flood, bounds }) =>
        x >= bounds.left && x < bounds.right && y > flood.surface && y < bounds.floor,
    );
}

export function isInLava(world: World, box: Readonly<Box>): boolean {
  const depth = Math.min(world.resource(LavaTuning).depth, box.height / 2);
  return isLavaAt(world, box.x, box.y - depth) || isLavaAt(world, box.x, topOf(box) + depth);
}
