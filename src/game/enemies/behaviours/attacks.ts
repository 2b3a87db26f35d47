import { tag, trait } from '../../../ecs/component.ts';
import { event } from '../../../ecs/event.ts';
import { query } from '../../../ecs/query.ts';
import type { World } from '../../../ecs/world.ts';
import { middleOf, type Box } from '../../../physics/box.ts';
import { length } from '../../../physics/math.ts';
import { emitCue } from '../../emit-cue.ts';
import { activeHeroes } from '../../hero/hero.ts';
import { needs } from '../../spawning.ts';
import { enter, face, Hitbox, State } from '../../thing.ts';
import { restStateOf } from './rest.ts';
import { canSee } from './sight.ts';

interface Aggro {
  /** Tiles it sees to either side, above itself and below. */
  readonly range: number;
  readonly above: number;
  readonly below: number;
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

/** The nearest hero that is in range and in sight. */
function targetOf(
  world: World,
  box: Readonly<Box>,
  { range, above, below }: Aggro,
): Readonly<Box> | undefined {
  let [target, least] = [undefined as Box | undefined, Infinity];
  for (const { box: hero } of activeHeroes(world)) {
    const [dx, dy] = [hero.x - box.x, middleOf(hero) - middleOf(box)];
    if (Math.abs(dx) > range || dy < -above || dy > below || length(dx, dy) >= least) continue;
    if (canSee(world, box, hero)) [target, least] = [hero, length(dx, dy)];
  }
  return target;
}

export function watchAndWarn(world: World): void {
  for (const { entity, aggro, box, state } of world.queryAwake(Attackers)) {
    if (state.name === 'warn' && state.ticks >= aggro.warnTicks) {
      enter(state, 'attack');
      emitCue(world, 'attack', entity);
      world.emit(Attacked, { entity });
    } else if (state.ticks >= aggro.restTicks && state.name === restStateOf(world, entity)) {
      const target = targetOf(world, box, aggro);
      if (!target) continue;
      face(state, target.x - box.x);
      enter(state, 'warn');
      emitCue(world, 'warn', entity);
    }
  }
}
