import { trait } from '../../../ecs/component.ts';
import { query } from '../../../ecs/query.ts';
import type { World } from '../../../ecs/world.ts';
import { approach } from '../../../physics/math.ts';
import { DT } from '../../../physics/time.ts';
import { emitCue } from '../../emit-cue.ts';
import { Motion } from '../../motion.ts';
import { enter, Hitbox, State } from '../../thing.ts';
import { tuning } from '../../versioned.ts';
import { AttackStyle, needsAttacks } from './attacks.ts';
import { isUnsafeAhead, OnFoot } from './on-foot.ts';
import { rest } from './rest.ts';
import { Stunned } from './stun.ts';

export const ChargeTuning = tuning('charge', {
  /** Tiles a second, each second. */
  acceleration: 45,
});

interface Charge {
  readonly speed: number;
  readonly maxTicks: number;
  readonly stunTicks: number;
}

/** Attacks by running straight ahead. It pulls up at a ledge, and a wall stuns it. */
export const Charges = trait<Charge>('Charges', {
  requires: () => [OnFoot(), AttackStyle()],
  systems: [charge],
  observers: [needsAttacks],
});

const Chargers = query({
  charges: Charges,
  feet: OnFoot,
  box: Hitbox,
  motion: Motion,
  state: State,
});

export function charge(world: World): void {
  const { acceleration } = world.resource(ChargeTuning);
  for (const { entity, charges, feet, box, motion, state } of world.queryAwake(Chargers)) {
    if (state.name === 'stun' && !world.has(entity, Stunned) && state.ticks >= charges.stunTicks)
      rest(world, entity);
    if (state.name !== 'attack') continue;

    const atLedge = motion.grounded && isUnsafeAhead(world, box, state.facing);
    if (feet.blocked) {
      enter(state, 'stun');
      emitCue(world, 'stun', entity);
    } else if (atLedge || state.ticks >= charges.maxTicks) rest(world, entity);
    const running = state.name === 'attack';
    motion.vx = running ? approach(motion.vx, state.facing * charges.speed, acceleration * DT) : 0;
  }
}
