import { trait } from '../../../ecs/component.ts';
import { query } from '../../../ecs/query.ts';
import type { World } from '../../../ecs/world.ts';
import type { Feature } from '../../phases.ts';
import { Progress } from '../../progress.ts';
import { positionOn, type Route } from '../../route.ts';
import { Hitbox, face, State } from '../../thing.ts';

/** While in the `fly` state, follows its route through anything. */
export const Flies = trait<Route>('Flies');

const Flyers = query({ route: Flies, box: Hitbox, state: State });

function fly(world: World): void {
  const { tick } = world.resource(Progress);
  for (const { route, box, state } of world.queryAwake(Flyers)) {
    if (state.name !== 'fly') continue;
    const { x, y } = positionOn(route, tick);
    face(state, x - box.x);
    box.x = x;
    box.y = y;
  }
}

export const flying: Feature = (_, schedule) => schedule.add('enemies', fly);
