import { tag, trait } from '../../../ecs/component.ts';
import type { Entity } from '../../../ecs/entity.ts';
import { event } from '../../../ecs/event.ts';
import { query } from '../../../ecs/query.ts';
import type { World } from '../../../ecs/world.ts';
import { emitCue } from '../../emit-cue.ts';
import { needs } from '../../spawning.ts';
import { enter, face, Hitbox, State } from '../../thing.ts';
import { restStateOf } from './rest.ts';
import { heroInSight, type Sight } from './sight.ts';

interface Aggro extends Sight {
  /** The least time it idles between attacks. */
  readonly restTicks: number;
  readonly warnTicks: number;
}

/** Comes with each behaviour that says what an attack is. */
export const AttackStyle = tag('AttackStyle');

/**
 * Goes from rest to `warn` on seeing a hero, then to `attack`, and sends `Attacked`.
 * What the attack is, and when it ends, is up to another behaviour.
 */
export const Attacks = trait<Aggro>('Attacks', {
  requires: () => [State({ facing: -1 })],
  systems: [watchAndWarn],
  observers: [needs(AttackStyle, 'a behaviour such as Charges must say what its attack is')],
});

/** For the observers of such a behaviour. */
export const needsAttacks = needs(Attacks, 'nothing else starts its attack');

export const Attacked = event('Attacked');

const Attackers = query({ aggro: Attacks, box: Hitbox, state: State });

export function warn(world: World, entity: Entity): void {
  enter(world.write(entity, State), 'warn');
  emitCue(world, 'warn', entity);
}

export function attack(world: World, entity: Entity): void {
  enter(world.write(entity, State), 'attack');
  emitCue(world, 'attack', entity);
  world.emit(Attacked, { entity });
}

export function watchAndWarn(world: World): void {
  for (const { entity, aggro, box, state } of world.queryAwake(Attackers)) {
    if (state.name === 'warn' && state.ticks >= aggro.warnTicks) {
      attack(world, entity);
    } else if (state.ticks >= aggro.restTicks && state.name === restStateOf(world, entity)) {
      const target = heroInSight(world, box, aggro);
      if (!target) continue;
      face(state, target.x - box.x);
      warn(world, entity);
    }
  }
}
