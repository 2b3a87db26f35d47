import { emitCue } from '../emit-cue.ts';
import { enter, face } from '../thing.ts';
import type { HeroContext } from './moves/move.ts';
import { isWallSliding } from './walls.ts';

/** Names what the hero ended up doing, for the view. */
export function pose(context: HeroContext, pushing: boolean): void {
  const { world, entity, hero, motion, state, steerX } = context;
  const name = poseName(context, pushing);
  if (name === 'skid' && state.name !== 'skid') emitCue(world, 'skid', entity);
  enter(state, name);
  face(state, context.move.isForced || hero.wallJumpLockout > 0 ? motion.vx : steerX);
}

function poseName(context: HeroContext, pushing: boolean): string {
  const { move, motion, tuning, steerX } = context;
  if (move.pose) return move.pose;
  if (isWallSliding(context)) return 'wall-slide';
  if (!motion.grounded) return motion.vy < 0 ? 'rise' : 'fall';
  if (pushing) return 'push';
  if (motion.vx * steerX < -tuning.skidSpeed) return 'skid';
  return motion.vx === 0 ? 'idle' : 'run';
}
