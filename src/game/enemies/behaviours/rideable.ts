import { trait } from '../../../ecs/component.ts';
import type { Entity } from '../../../ecs/entity.ts';
import { query, type RowOf } from '../../../ecs/query.ts';
import type { World } from '../../../ecs/world.ts';
import { overlaps, topOf, type Box } from '../../../physics/box.ts';
import { approach, length } from '../../../physics/math.ts';
import { DT } from '../../../physics/time.ts';
import { axisOf, Button } from '../../buttons.ts';
import { CurrentLevel } from '../../current-level.ts';
import { emitCue } from '../../emit-cue.ts';
import { activeHeroes, type HeroRow } from '../../hero/hero.ts';
import { dismount, Mounted } from '../../hero/moves/ride.ts';
import { Motion, standOn } from '../../motion.ts';
import { excludes } from '../../spawning.ts';
import { enter, face, Hitbox, State } from '../../thing.ts';
import { tuning } from '../../versioned.ts';
import { arm, CombatTuning, Hurts, Stompable } from './combat.ts';
import { groundAhead, isLowWall, jumpTo, OnFoot } from './on-foot.ts';
import { ramAhead } from './ram.ts';
import { rest } from './rest.ts';
import { isInWater } from './swims.ts';

export const RideTuning = tuning('ride', {
  /** Tiles a second, each second. */
  acceleration: 40,
  /** Tiles. It leaps this high from every ledge, and at walls that are lower. */
  leapHeight: 1.7,
  /** It stands harmless for this long after its rider has gone. */
  calmTicks: 120,
  /** Tiles. A rider who is suddenly this far from the saddle has been taken elsewhere. */
  maxSlip: 1.5,
});

/** A hero who lands on it rides it. It then runs without stopping, the way that was last held. */
export const Rideable = trait<{ speed: number }>('Rideable', {
  requires: () => [OnFoot(), State()],
  systems: [steerMounts, seatRiders],
  observers: [excludes(Stompable, 'landing on it is how it is mounted')],
});

const Mounts = query({
  rideable: Rideable,
  feet: OnFoot,
  box: Hitbox,
  motion: Motion,
  state: State,
});
type Mount = RowOf<typeof Mounts>;

const riderOf = (world: World, mount: Entity): HeroRow | undefined =>
  activeHeroes(world).find(({ entity }) => world.read(entity, Mounted)?.mount === mount);

/** Stands still and does no harm, for now. */
export function calm(world: World, entity: Entity): void {
  world.remove(entity, Hurts);
  Object.assign(world.require(entity, State), { name: 'calm', ticks: 0 });
}

export function steerMounts(world: World): void {
  const { calmTicks } = world.resource(RideTuning);
  for (const mount of world.queryAwake(Mounts)) {
    const { entity, motion, state } = mount;
    const rider = riderOf(world, entity);
    if (rider) gallop(world, mount, rider);
    else if (state.name === 'ridden') calm(world, entity);
    else if (state.name === 'calm') {
      if (motion.grounded) motion.vx = 0;
      if (state.ticks >= calmTicks && arm(world, entity)) rest(world, entity);
    }
  }
}

function gallop(world: World, mount: Mount, rider: HeroRow): void {
  const { entity, rideable, feet, box, motion, state } = mount;
  const { acceleration, leapHeight } = world.resource(RideTuning);
  face(state, axisOf(rider.input.held, Button.Left, Button.Right));
  rider.state.facing = state.facing;
  motion.vx = approach(motion.vx, state.facing * rideable.speed, acceleration * DT);
  // As high as the rider, or a wall of blocks would let the mount through and unseat them.
  ramAhead(world, { ...mount, box: { ...box, height: box.height + rider.box.height } });
  if (!motion.grounded) return;
  const isLeap = feet.blocked
    ? isLowWall(world, box, state.facing, leapHeight)
    : groundAhead(world, { ...box, width: 0 }, state.facing) === 'drop';
  if (!isLeap) return;
  jumpTo(world, motion, leapHeight);
  if (!feet.blocked) motion.vx = state.facing * rideable.speed;
  emitCue(world, 'attack', entity);
}

/** Takes up heroes who come down on a mount, and keeps riders in the saddle while there is room. */
export function seatRiders(world: World): void {
  const { space } = world.resource(CurrentLevel);
  const { maxSlip } = world.resource(RideTuning);
  for (const { entity, box, state } of world.queryAwake(Mounts)) {
    const seated = riderOf(world, entity);
    const rider = seated ?? activeHeroes(world).find((hero) => isLandingOn(world, hero, box));
    if (!rider) continue;
    const saddle = { ...rider.box, x: box.x, y: topOf(box) };
    const isNear = length(saddle.x - rider.box.x, saddle.y - rider.box.y) < maxSlip;
    if (!isNear || !space.fits(saddle) || isInWater(world, saddle)) {
      if (seated) dismount(world, seated);
      continue;
    }
    Object.assign(rider.box, saddle);
    standOn(rider.motion, undefined);
    if (seated) continue;
    world.add(rider.entity, Mounted({ mount: entity }));
    world.remove(entity, Hurts);
    state.facing = rider.state.facing;
    enter(state, 'ridden');
    emitCue(world, 'mount', entity);
  }
}

const isLandingOn = (
  world: World,
  { entity, hero, box, motion }: HeroRow,
  mount: Readonly<Box>,
): boolean =>
  motion.vy > 0 &&
  overlaps(box, mount) &&
  hero.lastY <= topOf(mount) + world.resource(CombatTuning).stompDepth &&
  !world.has(entity, Mounted);
