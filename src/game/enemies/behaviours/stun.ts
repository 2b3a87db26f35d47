import { component, tag } from '../../../ecs/component.ts';
import type { Entity } from '../../../ecs/entity.ts';
import { event, type EntityEvent } from '../../../ecs/event.ts';
import { optional, query } from '../../../ecs/query.ts';
import { on, type World } from '../../../ecs/world.ts';
import { emitCue } from '../../emit-cue.ts';
import { Motion } from '../../motion.ts';
import { PennantHit } from '../../pennant/hit.ts';
import { PennantTuning } from '../../pennant/tuning.ts';
import { Hitbox, State } from '../../thing.ts';
import { rest } from './rest.ts';
import { heroTouching } from './sight.ts';

/** Hit by the pennant: it stops, does no harm, and can be stomped whatever it is. */
export const Stunned = component(
  'Stunned',
  { ticks: 0, lasted: 0 },
  { systems: [recoverFromStuns] },
);

/** The usual answer to the pennant. */
export const Stunnable = tag('Stunnable', { observers: [on(PennantHit, stunEnemy)] });

/** Sent after the enemy has gone back to rest. `ticks` is how long it was out. */
export const Recovered = event<{ entity: Entity; ticks: number }>('Recovered');

const StunnedEnemies = query({ stun: Stunned, box: Hitbox, motion: optional(Motion) });

export function stunEnemy(world: World, { entity }: EntityEvent): void {
  // One that does nothing, such as a cactus, has needed no state until now.
  if (!world.has(entity, State)) world.add(entity, State());
  const lasted = world.read(entity, Stunned)?.lasted ?? 0;
  world.add(entity, Stunned({ ticks: world.resource(PennantTuning).stunTicks, lasted }));
  Object.assign(world.require(entity, State), { name: 'stun', ticks: 0 });
  emitCue(world, 'stun', entity);
}

export function recoverFromStuns(world: World): void {
  for (const { entity, stun, box, motion } of world.queryAwake(StunnedEnemies)) {
    if (motion) motion.vx = 0;
    stun.lasted++;
    // It does not come round with a hero inside it.
    if (--stun.ticks > 0 || heroTouching(world, box)) continue;
    world.remove(entity, Stunned);
    rest(world, entity);
    world.emit(Recovered, { entity, ticks: stun.lasted - 1 });
  }
}
