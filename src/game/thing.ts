import { component, trait } from '../ecs/component.ts';
import { query } from '../ecs/query.ts';
import type { World } from '../ecs/world.ts';
import type { Placement } from '../level/layout.ts';
import type { Blueprint } from './blueprint.ts';
import type { Box as Rectangle } from '../physics/box.ts';

/** What an entity is, and where the level put it. */
export const Thing = trait<Placement<Blueprint>>('Thing');

export const Things = query({ thing: Thing });

/** Where a thing is now. One that never moves and is not solid has only its `Thing`. */
export const Hitbox = component<Rectangle>('Hitbox', { x: 0, y: 0, width: 1, height: 1 });
export type Hitbox = Rectangle;

export interface State {
  name: string;
  /** Since it entered this state. */
  ticks: number;
  facing: 1 | -1;
}

/** What a thing is doing. Its rules run on this, and the view draws it. */
export const State = component<State>(
  'State',
  { name: 'idle', ticks: 0, facing: 1 },
  { systems: [ageStates] },
);

export function enter(state: State | undefined, name: string): void {
  if (!state || state.name === name) return;
  state.name = name;
  state.ticks = 0;
}

/** Turns to face along `direction`, unless that is zero. */
export function face(state: State, direction: number): void {
  if (direction !== 0) state.facing = direction > 0 ? 1 : -1;
}

/** A box standing in the middle of the floor of a thing's cells. By default it fills them. */
export const boxAt = (place: Placement, width = place.width, height = place.height): Hitbox => ({
  x: place.x + place.width / 2,
  y: place.y + place.height,
  width,
  height,
});

/** The same, but in the middle of its cells, for what floats. */
export const boxAround = (place: Placement, width: number, height = width): Hitbox => ({
  x: place.x + place.width / 2,
  y: place.y + (place.height + height) / 2,
  width,
  height,
});

const Stateful = query({ state: State });

export function ageStates(world: World): void {
  for (const { state } of world.queryAwake(Stateful)) state.ticks++;
}
