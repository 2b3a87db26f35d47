import { trait } from '../../../ecs/component.ts';
import type { Entity } from '../../../ecs/entity.ts';
import { on, type World } from '../../../ecs/world.ts';
import { Spawned } from '../../spawning.ts';
import { enter, State } from '../../thing.ts';

/** The state that an enemy is in between attacks, if that is not `idle`. */
export const RestsIn = trait<{ state: string }>('RestsIn', {
  requires: () => [State()],
  observers: [on(Spawned, (world, { entity }) => rest(world, entity))],
});

export const restStateOf = (world: World, entity: Entity): string =>
  world.read(entity, RestsIn)?.state ?? 'idle';

/** Goes back to idling, walking or flying. */
export function rest(world: World, entity: Entity): void {
  enter(world.write(entity, State), restStateOf(world, entity));
}
