import { tag, type Tag } from '../../../ecs/component.ts';
import type { EntityEvent } from '../../../ecs/event.ts';
import { on, type World } from '../../../ecs/world.ts';
import { spawnAfter } from '../../spawning.ts';
import { isInLava } from '../../terrain/lava-reach.ts';
import { boxAt, Thing } from '../../thing.ts';
import { tuning } from '../../versioned.ts';
import { Defeated } from './combat.ts';
import { FellOut } from './on-foot.ts';

export const ReturnTuning = tuning('return', { ticks: 90 });

/** For an enemy that a level may need: if it falls out or is defeated, another comes where it began. */
export const Returns: Tag = tag('Returns', {
  observers: [on(FellOut, sendAnother), on(Defeated, sendAnother)],
});

export function sendAnother(world: World, { entity }: EntityEvent): void {
  const thing = world.require(entity, Thing);
  // It may be struck again before it has gone.
  world.remove(entity, Returns);
  if (!isInLava(world, boxAt(thing))) spawnAfter(world, world.resource(ReturnTuning).ticks, thing);
}
