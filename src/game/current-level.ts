import { context } from '../ecs/resource.ts';
import type { World } from '../ecs/world.ts';
import type { Entry } from '../level/legend.ts';
import type { Level } from '../level/level.ts';
import type { Space } from '../physics/space.ts';
import type { Surroundings } from './blueprint.ts';

/** The level being played, in each of its forms. */
export const CurrentLevel = context<
  Surroundings & { readonly level: Level; readonly space: Space }
>('CurrentLevel');

/** The water or wind at a point, if it is of the given kind. */
export function flowAt(world: World, kind: string, x: number, y: number): Entry | undefined {
  const entry = world.resource(CurrentLevel).layout.flowAt(Math.floor(x), Math.floor(y));
  return entry?.kind === kind ? entry : undefined;
}

/** In such a level nothing carries one hero to the other, since that would solve its puzzles. */
export const needsTwo = (world: World): boolean => world.resource(CurrentLevel).level.players === 2;
