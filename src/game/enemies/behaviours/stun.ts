import { component } from '../../../ecs/component.ts';
import type { Entity } from '../../../ecs/entity.ts';
import { event, type EntityEvent } from '../../../ecs/event.ts';
import { optional, query } from '../../../ecs/query.ts';
import type { World } from '../../../ecs/world.ts';
import { overlaps } from '../../../physics/box.ts';
import { emitCue } from '../../emit-cue.ts';
import { activeHeroes } from '../../hero/hero.ts';
import { Motion } from '../../motion.ts';
import { PennantTuning } from '../../pennant/tuning.ts';
import { Hitbox, State } from '../../thing.ts';
import { rest } from './rest.ts';

/** Knocked silly by the pennant: it stops, does no harm, and can be stomped whatever it is. */
export const Stunned = component(
  'Stunned',
  { ticks: 0, lasted: 0 },
  { systems: [recoverFromStuns] },
);

/** Sent after the enemy has gone back to rest. `ticks` is how long it was out. */
export const Recovered = event<{ entity: Entity; ticks: number }>('Recovered');

const StunnedEnemies = query({ stun: Stunned, box: Hitbox, motion: optional(Motion) });

/** An enemy with no state, such as a cactus, has no wits to lose. */
export function stunEnemy(world: World, { entity }: EntityEvent): void {
  const state = world.write(entity, State);
  if (!state) return;
  const lasted = world.read(entity, Stunned)?.lasted ?? 0;
  world.add(entity, Stunned({ ticks: world.resource(PennantTuning).stunTicks, lasted }));
  Object.assign(state, { name: 'stun', ticks: 0 });
  emitCue(world, 'stun', entity);
}

export function recoverFromStuns(world: World): void {
  for (const { entity, stun, box, motion } of world.queryAwake(StunnedEnemies)) {
    if (motion) motion.vx = 0;
    stun.lasted++;
    // It does not come round with a hero inside it.
    if (--stun.ticks > 0 || activeHeroes(world).some((hero) => overlaps(hero.box, box))) continue;
    world.remove(entity, Stunned);
    rest(world, entity);
    world.emit(Recovered, { entity, ticks: stun.lasted - 1 });
  }
}
