import { query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { Flies } from '../../game/enemies/behaviours/flies.ts';
import { PatrolRange } from '../../game/enemies/behaviours/patrols.ts';
import type { Route } from '../../game/route.ts';
import { MovingPlatform } from '../../game/terrain/movers.ts';
import { Hitbox } from '../../game/thing.ts';

const WITH_ROUTES = [MovingPlatform, Flies].map((route) => query({ route, box: Hitbox }));

const Patrollers = query({ range: PatrolRange, box: Hitbox });

/** A straight way, from a point. */
export type Way = Pick<Route, 'x' | 'y' | 'dx' | 'dy'>;

/** Where the middles of movers, lifts, flyers and patrols will go, which a still picture does not show. */
export const routesIn = (world: World): Way[] => [
  ...WITH_ROUTES.flatMap((travellers) =>
    world.queryAll(travellers).map(({ route, box }) => ({ ...route, y: route.y - box.height / 2 })),
  ),
  ...world.queryAll(Patrollers).map(({ range: { left, right }, box }) => ({
    x: left,
    y: box.y - box.height / 2,
    dx: right - left,
    dy: 0,
  })),
];
