import { trait, type Component, type Trait } from '../../../ecs/component.ts';
import type { Entity } from '../../../ecs/entity.ts';
import { query } from '../../../ecs/query.ts';
import { on, type World } from '../../../ecs/world.ts';
import { field, type NumberField } from '../../../level/fields.ts';
import type { Place } from '../../blueprint.ts';
import { Progress } from '../../progress.ts';
import { positionOn, routeFrom, type Route } from '../../route.ts';
import { excludes } from '../../spawning.ts';
import { boxAround, face, Hitbox, State } from '../../thing.ts';
import { OnFoot } from './on-foot.ts';
import { RestsIn } from './rest.ts';
import { Recovered, Stunned } from './stun.ts';

/** Follows its route through anything, even as it attacks. */
export const Flies: Trait<Route> = trait<Route>('Flies', {
  requires: () => [RestsIn({ state: 'fly' })],
  systems: [fly],
  observers: [on(Recovered, resume), excludes(OnFoot, 'a flyer does not fall')],
});

type FlightFields = Record<'across' | 'rise' | 'speed' | 'phase', NumberField>;

export const flightFields = (across: number, speed: number): FlightFields => ({
  across: field.number(across, [-12, 12], 'The width of its path, in tiles.'),
  rise: field.number(0, [-12, 12], 'The height of its path, in tiles.'),
  speed: field.number(speed, [0.25, 10], 'Its average speed, in tiles a second.'),
  phase: field.number(0.25, [0, 1], 'How far through its round trip it starts: 0.25 is its cell.'),
});

/** The components of a flyer of the given size, whose path has its cell in the middle. */
export function flight(place: Place<FlightFields>, width: number, height: number): Component[] {
  const { across, rise } = place.fields;
  const box = boxAround(place, width, height);
  const end = { x: box.x - across / 2, y: box.y + rise / 2 };
  const route = routeFrom(end, across, -rise, place.fields);
  return [Flies(route), Hitbox({ ...box, ...positionOn(route, 0) })];
}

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
