import { trait } from '../../../ecs/component.ts';
import { query } from '../../../ecs/query.ts';
import { on, type World } from '../../../ecs/world.ts';
import { emitCue } from '../../emit-cue.ts';
import { Motion } from '../../motion.ts';
import { glance } from '../../pennant/flight.ts';
import { PennantHit, TallFromBehind } from '../../pennant/hit.ts';
import { findPennant } from '../../pennant/state.ts';
import { excludes } from '../../spawning.ts';
import { enter, face, Hitbox, State } from '../../thing.ts';
import { tuning } from '../../versioned.ts';
import { isUnsafeAhead, OnFoot } from './on-foot.ts';
import { rest, restStateOf } from './rest.ts';
import { heroInSight, type Sight } from './sight.ts';
import { stunEnemy, Stunnable, Stunned } from './stun.ts';

export const GuardTuning = tuning('guard', {
  /** How long a hero has behind its back, before it turns round. */
  turnTicks: 50,
  /** Tiles a second. */
  marchSpeed: 1.1,
});

/** Keeps a shield towards any hero that it sees, and marches at them. Only its back can be stunned. */
export const Guards = trait<Sight>('Guards', {
  requires: () => [OnFoot(), State(), TallFromBehind({ height: 0.9 })],
  systems: [keepGuard],
  observers: [on(PennantHit, parry), excludes(Stunnable, 'that would stun it through its shield')],
});

const Guardians = query(
  { sight: Guards, box: Hitbox, motion: Motion, state: State },
  { without: [Stunned] },
);

function parry(world: World, { entity, pennant, way, isReturning }: PennantHit): void {
  const isFromBehind = way === world.require(entity, State).facing;
  if (isFromBehind || world.has(entity, Stunned)) return stunEnemy(world, { entity });
  const row = findPennant(world, pennant);
  if (!row || isReturning) return;
  glance(world, row);
  // Bouncing off the shield is not coming from behind.
  row.pennant.struck = [entity];
}

export function keepGuard(world: World): void {
  const { turnTicks, marchSpeed } = world.resource(GuardTuning);
  for (const { entity, sight, box, motion, state } of world.queryAwake(Guardians)) {
    const hero = heroInSight(world, box, sight);
    if (!hero) {
      if (state.name === 'march' || state.name === 'turn') rest(world, entity);
    } else if ((hero.x - box.x) * state.facing >= 0) {
      if (state.name === restStateOf(world, entity)) emitCue(world, 'warn', entity);
      enter(state, 'march');
      motion.vx = isUnsafeAhead(world, box, state.facing) ? 0 : state.facing * marchSpeed;
    } else {
      enter(state, 'turn');
      motion.vx = 0;
      if (state.ticks < turnTicks) continue;
      face(state, -state.facing);
      enter(state, 'march');
      emitCue(world, 'warn', entity);
    }
  }
}
