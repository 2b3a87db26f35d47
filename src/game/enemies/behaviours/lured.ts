import { trait } from '../../../ecs/component.ts';
import { query } from '../../../ecs/query.ts';
import type { World } from '../../../ecs/world.ts';
import { Motion } from '../../motion.ts';
import { isLodged, Pennants } from '../../pennant/state.ts';
import { needs } from '../../spawning.ts';
import { face, Hitbox, State } from '../../thing.ts';
import { tuning } from '../../versioned.ts';
import { attack, warn } from './attacks.ts';
import { arm } from './combat.ts';
import { groundAhead, isWallAhead, OnFoot } from './on-foot.ts';
import { ramAhead } from './ram.ts';
import { calm, Rideable } from './rideable.ts';

export const LureTuning = tuning('lure', {
  warnTicks: 30,
  /** Tiles above or below itself at which it notices a pennant. */
  sightHeight: 3,
  /** Tiles from the pennant at which it has arrived. */
  near: 0.2,
});

/** Charges to a stuck or planted pennant, over spikes and through what it can ram, and waits there. */
export const Lured = trait<{ speed: number; range: number }>('Lured', {
  systems: [followLures],
  observers: [needs(Rideable, 'it waits by the pennant to be mounted')],
});

const Followers = query({ lured: Lured, feet: OnFoot, box: Hitbox, motion: Motion, state: State });

export function followLures(world: World): void {
  const { warnTicks, sightHeight, near } = world.resource(LureTuning);
  for (const row of world.queryAwake(Followers)) {
    const { entity, lured, feet, box, motion, state } = row;
    if (state.name === 'ridden' || !motion.grounded) continue;
    const lure = world
      .queryAwake(Pennants)
      .find(
        (pennant) =>
          isLodged(pennant) &&
          Math.abs(pennant.box.x - box.x) <= lured.range &&
          Math.abs(pennant.box.y - box.y) <= sightHeight,
      );
    const isRoused = state.name === 'warn' || state.name === 'attack';
    if (!lure) {
      if (isRoused) calm(world, entity);
      continue;
    }
    const dx = lure.box.x - box.x;
    const hasArrived = Math.abs(dx) <= near || (state.name === 'attack' && feet.blocked);
    const isWaiting = state.name === 'calm' && isWallAhead(world, box, Math.sign(dx));
    if (hasArrived || isWaiting || groundAhead(world, box, Math.sign(dx)) === 'drop') {
      calm(world, entity);
      continue;
    }
    face(state, dx);
    if (!isRoused) warn(world, entity);
    else if (state.name === 'attack') {
      arm(world, entity);
      motion.vx = state.facing * lured.speed;
      ramAhead(world, row);
    } else if (state.ticks >= warnTicks) attack(world, entity);
  }
}
