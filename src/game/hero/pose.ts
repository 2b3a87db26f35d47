import { emitCue } from '../emit-cue.ts';
import { enter, face } from '../thing.ts';
import type { HeroContext } from './hero.ts';
import { isWallSliding } from './walls.ts';

/** Tiles a second. Turning round from slower than this is no skid. */
const SKID_SPEED = 3;

/** Names what the hero ended up doing, for the view. */
export function pose(context: HeroContext, pushing: boolean): void {
  const { world, entity, hero, motion, state, steerX } = context;
  const name = poseName(context, pushing);
  if (name === 'skid' && state.name !== 'skid') emitCue(world, 'skid', entity);
  enter(state, name);
  face(state, name === 'dash' || hero.wallJumpLockout > 0 ? motion.vx : steerX);
}

function poseName(context: HeroContext, pushing: boolean): string {
  const { hero, motion, dash, steerX } = context;
  if (dash && dash.ticks > 0) return 'dash';
  if (hero.medium === 'ladder') return 'climb';
  if (hero.medium === 'water') return 'swim';
  if (isWallSliding(context)) return 'wall-slide';
  if (!motion.grounded) return motion.vy < 0 ? 'rise' : 'fall';
  if (pushing) return 'push';
  if (motion.vx * steerX < -SKID_SPEED) return 'skid';
  return motion.vx === 0 ? 'idle' : 'run';
}
