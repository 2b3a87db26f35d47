import { length } from '../../physics/math.ts';
import { slideRoundCorner } from '../../physics/move.ts';
import { DT } from '../../physics/time.ts';
import { announce } from '../announce.ts';
import type { Turn } from './hero.ts';

type DashState = NonNullable<Turn['dash']>;

/** A straight burst in any of eight directions, with no gravity. Says whether one is under way. */
export function dash(turn: Turn): boolean {
  const { hero, dash } = turn;
  if (!dash) return false;

  if (dash.ticks > 0) {
    if (--dash.ticks === 0) finish(turn, dash);
  } else if (dash.rest > 0) dash.rest--;
  else if (dash.ready && hero.dashBuffer > 0) begin(turn, dash);

  if (dash.ticks > 0) drive(turn, dash);
  return dash.ticks > 0;
}

function begin(turn: Turn, dash: DashState): void {
  const { world, entity, hero, motion, state, tuning, steerX } = turn;
  // There is no dashing into the floor: down counts for nothing there.
  const dy = motion.grounded ? Math.min(turn.steerY, 0) : turn.steerY;
  const dx = steerX === 0 && dy === 0 ? state.facing : steerX;
  dash.dx = dx / length(dx, dy);
  dash.dy = dy / length(dx, dy);
  dash.ready = false;
  dash.ticks = tuning.dashTicks;
  dash.rest = tuning.dashRestTicks;

  hero.dashBuffer = hero.wallShy = motion.lentX = 0;
  hero.jumping = false;
  if (hero.medium === 'ladder') hero.medium = 'air';
  if (dy < 0) hero.coyote = 0;
  announce(world, 'dash', entity);
}

function drive({ space, box, motion, tuning }: Turn, { dx, dy }: DashState): void {
  motion.vx = dx * tuning.dashSpeed;
  motion.vy = dy * tuning.dashSpeed;
  // Only a straight dash looks for a way round: a diagonal one slides along what it meets.
  if (dx !== 0 && dy !== 0) return;
  const vertical = dx === 0;
  const stride = (dx + dy) * tuning.dashSpeed * DT;
  if (vertical || space.sweepX(box, stride)?.slope === 0) {
    slideRoundCorner(space, box, vertical, stride, tuning.dashCornerReach, [-1, 1]);
  }
}

function finish({ motion, tuning }: Turn, { dx, dy }: DashState): void {
  motion.vx = Math.sign(dx) * tuning.runSpeed;
  if (dy < 0) motion.vy = dy * tuning.runSpeed;
}
