import { approach, clamp, length } from '../../../physics/math.ts';
import { DT } from '../../../physics/time.ts';
import { emitCue } from '../../emit-cue.ts';
import {
  pointAlong,
  startZipping,
  ZipLine,
  ZipTuning,
  type Cable,
} from '../../machines/zip-line.ts';
import { takeOff } from '../../motion.ts';
import { isCarrying, pennantOf, release } from '../../pennant/state.ts';
import { Progress } from '../../progress.ts';
import { carryTo, fling, gripOf, hangingFrom, keepsUp } from './grip.ts';
import type { HeroContext, Move } from './move.ts';

const cableOf = (context: HeroContext): Cable =>
  context.world.require(gripOf(context).held, ZipLine);

function letGo(context: HeroContext): void {
  const { dx, dy } = cableOf(context);
  const speed = keepsUp(context) ? gripOf(context).speed : 0;
  fling(context, dx * speed, dy * speed);
}

/** Hanging by the pennant from a zip line. */
export const zipMove: Move = {
  name: 'zip',
  pose: 'zip',
  supports: true,
  isForced: true,
  canEnter: () => false,

  canStay(context) {
    const { world, entity, motion, steerY } = context;
    const { along, speed } = gripOf(context);
    const isAtEnd = speed > 0 ? along >= cableOf(context).span : along <= 0;
    return (
      !isAtEnd && steerY <= 0 && !motion.grounded && keepsUp(context) && isCarrying(world, entity)
    );
  },

  update(context) {
    const { world, entity, state } = context;
    const { topSpeed, acceleration, slopeAcceleration, ticksPerWhirr } = world.resource(ZipTuning);
    const [grip, cable] = [gripOf(context), cableOf(context)];
    const way = cable.dy > 0 ? 1 : Math.sign(grip.speed);
    grip.speed = approach(
      grip.speed,
      way * topSpeed,
      (acceleration + slopeAcceleration * cable.dy) * DT,
    );
    grip.along += grip.speed * DT;
    carryTo(context, hangingFrom(world, pointAlong(cable, grip.along)));
    if (state.ticks % ticksPerWhirr === 1) emitCue(world, 'zip', entity, Math.abs(grip.speed));
  },

  exit: letGo,
  onJump: letGo,
  passesLedges: () => true,
};

/** Drawn straight to a pennant that has hooked a zip line. A wall in the way ends it. */
export const reelMove: Move = {
  name: 'reel',
  pose: 'dash',
  supports: true,
  isForced: true,
  canEnter: () => false,

  canStay(context) {
    const { world, entity, box } = context;
    const { x, y, gap: lastGap } = gripOf(context);
    const isGaining =
      lastGap === 0 ||
      lastGap - length(x - box.x, y - box.y) > (world.resource(ZipTuning).reelSpeed * DT) / 4;
    return isGaining && pennantOf(world, entity)?.state.name === 'hooked';
  },

  update(context) {
    const { world, entity, box, motion } = context;
    const { reelSpeed, reach, topSpeed } = world.resource(ZipTuning);
    const grip = gripOf(context);
    const [dx, dy] = [grip.x - box.x, grip.y - box.y];
    const gap = length(dx, dy);
    const pennant = pennantOf(world, entity);
    if (gap > reach || !pennant) {
      Object.assign(grip, { gap, tick: world.resource(Progress).tick });
      motion.vx = (dx / gap) * reelSpeed;
      return takeOff(motion, (-dy / gap) * reelSpeed);
    }
    // It comes in at speed only if that takes it downhill.
    const cable = cableOf(context);
    motion.vx =
      cable.dy > 0 && motion.vx * cable.dx < 0 ? 0 : clamp(motion.vx, -topSpeed, topSpeed);
    release(world, pennant, 'carried');
    startZipping(world, context, grip.held, grip.along);
    zipMove.update(context);
  },

  exit: slowDown,
  onJump: slowDown,
  passesLedges: () => true,
};

function slowDown({ world, motion }: HeroContext): void {
  const { topSpeed } = world.resource(ZipTuning);
  motion.vx = clamp(motion.vx, -topSpeed, topSpeed);
}
