import { trait } from '../../../ecs/component.ts';
import { query } from '../../../ecs/query.ts';
import type { World } from '../../../ecs/world.ts';
import { Progress } from '../../progress.ts';
import { positionOn, type Route } from '../../route.ts';
import { excludes } from '../../spawning.ts';
import { face, Hitbox, State } from '../../thing.ts';
import { OnFoot } from './on-foot.ts';
import { RestsIn } from './rest.ts';

/** Follows its route through anything, even as it attacks. */
export const Flies = trait<Route>('Flies', {
  requires: () => [RestsIn({ state: 'fly' })],
  systems: [fly],
  observers: [excludes(OnFoot, 'a flyer does not fall')],
});

const Flyers = query({ route: Flies, box: Hitbox, state: State });

export function fly(world: World): void {
  const { tick } = world.resource(Progress);
  for (const { route, box, state } of world.queryAwake(Flyers)) {
    const { x, y } = positionOn(route, tick);
    if (state.name === 'fly') face(state, x - box.x);
    box.x = x;
    box.y = y;
  }
}
