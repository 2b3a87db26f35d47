import { length } from '../../physics/math.ts';
import { slideRoundCorner } from '../../physics/move.ts';
import { DT } from '../../physics/time.ts';
import { emitCue } from '../emit-cue.ts';
import type { HeroContext } from './hero.ts';

type DashState = NonNullable<HeroContext['dash']>;

/** A straight burst in any of eight directions, with no gravity. Says whether one is under way. */
export function dash(context: HeroContext): boolean {
  const { hero, dash } = context;
  if (!dash) return false;

  if (dash.ticks > 0) {
    if (--dash.ticks === 0) finish(context, dash);
  } else if (dash.rest > 0) dash.rest--;
  else if (dash.ready && hero.dashBuffer > 0) begin(context, dash);

  if (dash.ticks > 0) drive(context, dash);
  return dash.ticks > 0;
}

function begin(context: HeroContext, dash: DashState): void {
  const { world, entity, hero, motion, state, tuning, steerX } = context;
  // There is no dashing into the floor: down counts for nothing there.
  const dy = motion.grounded ? Math.min(context.steerY, 0) : context.steerY;
  const dx = steerX === 0 && dy === 0 ? state.facing : steerX;
  dash.dx = dx / length(dx, dy);
  dash.dy = dy / length(dx, dy);
  dash.ready = false;
  dash.ticks = tuning.dashTicks;
  dash.rest = tuning.dashRestTicks;

  hero.dashBuffer = hero.wallJumpLockout = motion.platformVx = 0;
  hero.jumping = false;
  if (hero.medium === 'ladder') hero.medium = 'air';
  if (dy < 0) hero.coyote = 0;
  emitCue(world, 'dash', entity);
}

function drive({ space, box, motion, tuning }: HeroContext, { dx, dy }: DashState): void {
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

function finish({ motion, tuning }: HeroContext, { dx, dy }: DashState): void {
  motion.vx = Math.sign(dx) * tuning.runSpeed;
  if (dy < 0) motion.vy = dy * tuning.runSpeed;
}
