import { trait } from '../../../ecs/component.ts';
import type { EntityEvent } from '../../../ecs/event.ts';
import type { World } from '../../../ecs/world.ts';
import { emitCue } from '../../emit-cue.ts';
import { CurrentLevel } from '../../current-level.ts';
import { Landed, Motion, takeOff } from '../../motion.ts';
import type { Feature } from '../../phases.ts';
import { Hitbox, enter, State } from '../../thing.ts';
import { gravityOf, speedToRise, Tuned } from '../../tuning.ts';
import { Attacked } from './attacks.ts';
import { OnFoot } from './on-foot.ts';

/** Tiles. It will not hop to where the ground is further down than this. */
const SAFE_DROP = 3;

/** Attacks by jumping ahead, or on the spot if ahead is a pit. Both are in tiles. */
export const Hops = trait<{ height: number; distance: number }>('Hops', () => [OnFoot()]);

function hop(world: World, { entity }: EntityEvent): void {
  const [hops, box] = [world.read(entity, Hops), world.read(entity, Hitbox)];
  const [motion, state] = [world.write(entity, Motion), world.write(entity, State)];
  if (!hops || !box || !motion || !state) return;
  if (!motion.grounded) return;

  const gravity = gravityOf(world.resource(Tuned));
  const speed = speedToRise(hops.height, gravity);
  const apex = {
    ...box,
    x: box.x + state.facing * hops.distance,
    y: box.y - hops.height,
    width: 0.1,
  };
  const safe = world.resource(CurrentLevel).space.sweepY(apex, hops.height + SAFE_DROP);
  takeOff(motion, speed);
  motion.vx = safe ? (state.facing * hops.distance * gravity) / (2 * speed) : 0;
}

function land(world: World, { entity }: EntityEvent): void {
  const [motion, state] = [world.write(entity, Motion), world.write(entity, State)];
  if (!motion || state?.name !== 'attack') return;
  motion.vx = 0;
  enter(state, 'idle');
  emitCue(world, 'land', entity);
}

export const hopping: Feature = (world) => {
  world.observeOn(Hops, Attacked, hop);
  world.observeOn(Hops, Landed, land);
};
