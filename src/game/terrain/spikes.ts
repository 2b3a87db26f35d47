import type { World } from '../../ecs/world.ts';
import type { Layout } from '../../level/layout.ts';
import { leftOf, overlaps, rightOf, topOf, type Box } from '../../physics/box.ts';
import { blueprint } from '../blueprint.ts';
import { CurrentLevel } from '../current-level.ts';
import { activeHeroes } from '../hero/hero.ts';
import { hurtHero } from '../hero/life.ts';

type SpikeFacing = 'up' | 'down' | 'left' | 'right';

/** The part of the cell that hurts: well inside the points that are drawn. */
const BARBS: Record<SpikeFacing, Box> = {
  up: { x: 0.5, y: 1, width: 0.6, height: 0.38 },
  down: { x: 0.5, y: 0.38, width: 0.6, height: 0.38 },
  left: { x: 0.81, y: 0.8, width: 0.38, height: 0.6 },
  right: { x: 0.19, y: 0.8, width: 0.38, height: 0.6 },
};

/** Spikes grow from a floor if there is one, else from a ceiling, else from a wall. */
export function spikeFacing(layout: Layout, x: number, y: number): SpikeFacing {
  const shapeAt = (dx: number, dy: number): string =>
    layout.tileAt(x + dx, y + dy)?.blueprint.tile?.shape ?? 'open';
  if (shapeAt(0, 1) !== 'open') return 'up';
  if (shapeAt(0, -1) === 'block') return 'down';
  if (shapeAt(-1, 0) === 'block') return 'right';
  return shapeAt(1, 0) === 'block' ? 'left' : 'up';
}

export function touchesSpikes(layout: Layout, box: Readonly<Box>): boolean {
  for (let y = Math.floor(topOf(box)); y < box.y; y++) {
    for (let x = Math.floor(leftOf(box)); x < rightOf(box); x++) {
      if (layout.tileAt(x, y)?.kind !== 'spikes') continue;
      const barbs = BARBS[spikeFacing(layout, x, y)];
      if (overlaps(box, { ...barbs, x: x + barbs.x, y: y + barbs.y })) return true;
    }
  }
  return false;
}

export function hurtOnSpikes(world: World): void {
  const { layout } = world.resource(CurrentLevel);
  for (const row of activeHeroes(world)) if (touchesSpikes(layout, row.box)) hurtHero(world, row);
}

export const spikes = blueprint({
  kind: 'spikes',
  symbol: '🔺',
  group: 'terrain',
  help: 'Deadly. They point away from the floor, ceiling or wall beside them.',
  tile: { shape: 'open' },
});
