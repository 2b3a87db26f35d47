import { trait, type Trait } from '../../../ecs/component.ts';
import type { Entity } from '../../../ecs/entity.ts';
import { query } from '../../../ecs/query.ts';
import { on, type World } from '../../../ecs/world.ts';
import { Progress } from '../../progress.ts';
import { positionOn, type Route } from '../../route.ts';
import { excludes } from '../../spawning.ts';
import { face, Hitbox, State } from '../../thing.ts';
import { OnFoot } from './on-foot.ts';
import { RestsIn } from './rest.ts';
import { Recovered, Stunned } from './stun.ts';

/** Follows its route through anything, even as it attacks. */
export const Flies: Trait<Route> = trait<Route>('Flies', {
  requires: () => [RestsIn({ state: 'fly' })],
  systems: [fly],
  observers: [on(Recovered, resume), excludes(OnFoot, 'a flyer does not fall')],
});

const Flyers = query({ route: Flies, box: Hitbox, state: State }, { without: [Stunned] });

/** Its route is timed by the level's clock, so it is set back by the time that was lost. */
function resume(world: World, { entity, ticks }: { entity: Entity; ticks: number }): void {
  const route = world.require(entity, Flies);
  const offsetTicks = route.offsetTicks + route.periodTicks - (ticks % route.periodTicks);
  world.add(entity, Flies({ ...route, offsetTicks }));
}

export function fly(world: World): void {
  const { tick } = world.resource(Progress);
  for (const { route, box, state } of world.queryAwake(Flyers)) {
    const { x, y } = positionOn(route, tick);
    if (state.name === 'fly') face(state, x - box.x);
    box.x = x;
    box.y = y;
  }
}
