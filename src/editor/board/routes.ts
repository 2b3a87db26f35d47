import { query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { Flies } from '../../game/enemies/behaviours/flies.ts';
import type { Route } from '../../game/route.ts';
import { Shuttles } from '../../game/terrain/movers.ts';
import { Box } from '../../game/thing.ts';

const TRAVELLERS = [Shuttles, Flies].map((route) => query({ route, box: Box }));

/** Where the middles of movers, lifts and flyers will go, which a still picture does not show. */
export const routesIn = (world: World): Route[] =>
  TRAVELLERS.flatMap((travellers) =>
    world.all(travellers).map(({ route, box }) => ({ ...route, y: route.y - box.height / 2 })),
  );
