import { query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { Flies } from '../../game/enemies/behaviours/flies.ts';
import type { Route } from '../../game/route.ts';
import { MovingPlatform } from '../../game/terrain/movers.ts';
import { Hitbox } from '../../game/thing.ts';

const WITH_ROUTES = [MovingPlatform, Flies].map((route) => query({ route, box: Hitbox }));

/** Where the middles of movers, lifts and flyers will go, which a still picture does not show. */
export const routesIn = (world: World): Route[] =>
  WITH_ROUTES.flatMap((travellers) =>
    world.queryAll(travellers).map(({ route, box }) => ({ ...route, y: route.y - box.height / 2 })),
  );
