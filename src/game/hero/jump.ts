import { trait } from '../../ecs/component.ts';
import type { World } from '../../ecs/world.ts';
import { shift } from '../../physics/move.ts';
import { THROUGH_LEDGES } from '../../physics/space.ts';
import { DT } from '../../physics/time.ts';
import type { CueName } from '../cues.ts';
import { emitCue } from '../emit-cue.ts';
import { takeOff } from '../motion.ts';
import { face } from '../thing.ts';
import { DoubleJump, HighJump, Leapt, Refreshed, type HeroRow } from './hero.ts';
import type { HeroContext } from './moves/move.ts';
import { gravityOf, HeroTuning, speedToRise } from './tuning.ts';
import { hasWall } from './walls.ts';

/** Tiles. Once its feet are this far into a one-way platform, the platform no longer holds them. */
const DROP = 0.02;

/** Ground that adds this many tiles to a jump from it. */
export const Springboard = trait<{ height: number }>('Springboard');

/** Spends a waiting press on the best jump there is. If there is none, the press goes on waiting. */
export function jump(context: HeroContext): void {
  const { hero } = context;
  if (hero.jumpBuffer === 0 || hero.medium === 'water') return;
  if (hero.coyote > 0) {
    if (!dropThrough(context)) jumpFromGround(context);
  } else if (!isAboutToLand(context) && !jumpFromWall(context)) jumpFromAir(context);
}

/** Starts a rise that letting go of jump will cut short. */
export function leap(
  world: World,
  { entity, hero, motion }: HeroRow,
  height: number,
  minTicks: number,
): void {
  takeOff(motion, speedToRise(height, gravityOf(world.resource(HeroTuning))));
  hero.move = 'run';
  hero.jumping = true;
  hero.minJumpTicks = minTicks;
  hero.jumpBuffer = hero.coyote = hero.wallJumpLockout = 0;
  world.emit(Leapt, { entity });
}

/** Gives back what is spent in the air. */
export function refresh(world: World, { entity, hero }: HeroRow): void {
  hero.airJumpsUsed = hero.wallJumpLockout = 0;
  world.emit(Refreshed, { entity });
}

export function jumpAs(cue: CueName, context: HeroContext, height: number): void {
  const { world, entity, motion, tuning } = context;
  context.move.onJump?.(context);
  leap(world, context, height, tuning.minJumpTicks);
  emitCue(world, cue, entity, -motion.vy);
}

function jumpFromGround(context: HeroContext): void {
  const { world, entity, hero, motion, tuning } = context;
  const height = world.has(entity, HighJump) ? tuning.highJumpHeight : tuning.jumpHeight;
  jumpAs('jump', context, height + (world.read(hero.footing, Springboard)?.height ?? 0));
  motion.vy += Math.min(motion.platformVy, 0);
}

function dropThrough({ world, entity, space, hero, box, motion, steerY }: HeroContext): boolean {
  if (steerY <= 0 || !motion.grounded || space.sweepY(box, DROP * 2, THROUGH_LEDGES)) return false;
  shift(space, box, true, DROP, THROUGH_LEDGES);
  takeOff(motion, 0);
  hero.jumpBuffer = hero.coyote = 0;
  emitCue(world, 'drop', entity);
  return true;
}

export function isAboutToLand({ space, hero, box, motion, tuning }: HeroContext): boolean {
  const fallWhileWaiting = motion.vy * (hero.jumpBuffer - 1) * DT;
  return motion.vy > 0 && !!space.sweepY(box, Math.min(fallWhileWaiting, tuning.almostLanded));
}

/** Just off a spring or an enemy, a jump would only slow the hero down. */
function outruns({ motion, move, tuning }: HeroContext, height: number): boolean {
  return !move.isForced && -motion.vy > speedToRise(height, gravityOf(tuning));
}

function jumpFromWall(context: HeroContext): boolean {
  const { hero, motion, state, tuning } = context;
  const side = [state.facing, -state.facing].find((near) =>
    hasWall(context, near, tuning.wallReach),
  );
  if (side === undefined || outruns(context, tuning.wallJumpHeight)) return false;

  jumpAs('wall-jump', context, tuning.wallJumpHeight);
  motion.vx = -side * tuning.runSpeed;
  motion.platformVx = 0;
  hero.kickedWall = side;
  hero.wallJumpLockout = tuning.wallJumpLockoutTicks;
  face(state, -side);
  return true;
}

function jumpFromAir(context: HeroContext): void {
  const { world, entity, hero, assists, tuning } = context;
  const allowed = assists.airJumps + (world.has(entity, DoubleJump) ? 1 : 0);
  if (hero.airJumpsUsed >= allowed || outruns(context, tuning.airJumpHeight)) return;
  hero.airJumpsUsed++;
  jumpAs('double-jump', context, tuning.airJumpHeight);
}
