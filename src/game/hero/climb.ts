import { middleOf } from '../../physics/box.ts';
import { clamp } from '../../physics/math.ts';
import { DT } from '../../physics/time.ts';
import { announce } from '../announce.ts';
import { terrainAt } from '../course.ts';
import { takeOff } from '../motion.ts';
import type { Turn } from './hero.ts';

const TICKS_PER_RUNG = 12;
/** Tiles. A ladder this far to one side of the hero's middle is still in reach. */
const GRASP = 0.2;

/** Up or down takes hold of a ladder. Says whether the hero is on one. */
export function climb(turn: Turn): boolean {
  const { world, entity, hero, box, motion, state, tuning, steerX, steerY } = turn;
  const column = hero.medium === 'ladder' || wantsToGrab(turn) ? ladderColumn(turn) : undefined;
  if (column === undefined || (motion.grounded && steerY >= 0 && hero.medium === 'ladder')) {
    if (hero.medium === 'ladder') letGo(turn);
    return false;
  }

  hero.medium = 'ladder';
  hero.jumping = false;
  const toMiddle = clamp((column + 0.5 - box.x) / DT, -tuning.climbSpeed, tuning.climbSpeed);
  // Running at a ladder with up held should climb it, not carry on past.
  motion.vx = steerY === 0 ? steerX * tuning.climbSpeed * 0.7 : toMiddle;
  motion.lentX = 0;
  takeOff(motion, -steerY * tuning.climbSpeed);
  if (steerY !== 0 && state.ticks % TICKS_PER_RUNG === 1) announce(world, 'climb', entity);
  return true;
}

function wantsToGrab({ world, hero, box, motion, tuning, steerY }: Turn): boolean {
  // Someone who has just jumped off does not want to be caught again.
  if (steerY === 0 || (hero.jumping && -motion.vy > tuning.climbSpeed)) return false;
  if (steerY < 0) return true;
  return hero.jumpBuffer === 0 && !!terrainAt(world, 'ladder', box.x, box.y + 0.1);
}

function ladderColumn({ world, box, steerY }: Turn): number | undefined {
  const feet = box.y + (steerY > 0 ? 0.1 : -0.01);
  const x = [box.x, box.x - GRASP, box.x + GRASP].find(
    (at) => terrainAt(world, 'ladder', at, feet) ?? terrainAt(world, 'ladder', at, middleOf(box)),
  );
  return x === undefined ? undefined : Math.floor(x);
}

function letGo({ hero, motion }: Turn): void {
  hero.medium = 'air';
  motion.vy = Math.max(motion.vy, 0);
}
