import { trait } from '../../../ecs/component.ts';
import { query } from '../../../ecs/query.ts';
import type { World } from '../../../ecs/world.ts';
import { approach } from '../../../physics/math.ts';
import { DT } from '../../../physics/time.ts';
import { emitCue } from '../../emit-cue.ts';
import { Motion } from '../../motion.ts';
import type { Feature } from '../../phases.ts';
import { Hitbox, enter, State } from '../../thing.ts';
import { isUnsafeAhead, OnFoot } from './on-foot.ts';

/** Tiles a second, each second. */
const GALLOP = 45;

interface Charge {
  readonly speed: number;
  readonly maxTicks: number;
  readonly stunTicks: number;
}

/** Attacks by running straight ahead. It pulls up at a ledge, and a wall stuns it. */
export const Charges = trait<Charge>('Charges', () => [OnFoot()]);

const Chargers = query({
  charges: Charges,
  feet: OnFoot,
  box: Hitbox,
  motion: Motion,
  state: State,
});

function charge(world: World): void {
  for (const { entity, charges, feet, box, motion, state } of world.queryAwake(Chargers)) {
    if (state.name === 'stun' && state.ticks >= charges.stunTicks) enter(state, 'idle');
    if (state.name !== 'attack') continue;

    const atLedge = motion.grounded && isUnsafeAhead(world, box, state.facing);
    if (feet.blocked) {
      enter(state, 'stun');
      emitCue(world, 'stun', entity);
    } else if (atLedge || state.ticks >= charges.maxTicks) enter(state, 'idle');
    const running = state.name === 'attack';
    motion.vx = running ? approach(motion.vx, state.facing * charges.speed, GALLOP * DT) : 0;
  }
}

export const charging: Feature = (_, schedule) => schedule.add('intent', charge);
