import { announce } from '../announce.ts';
import { enter, face } from '../thing.ts';
import type { Turn } from './hero.ts';
import { isWallSliding } from './walls.ts';

/** Tiles a second. Turning round from slower than this is no skid. */
const SKID_SPEED = 3;

/** Names what the hero ended up doing, for the view. */
export function pose(turn: Turn, pushing: boolean): void {
  const { world, entity, hero, motion, state, steerX } = turn;
  const name = poseName(turn, pushing);
  if (name === 'skid' && state.name !== 'skid') announce(world, 'skid', entity);
  enter(state, name);
  face(state, name === 'dash' || hero.wallShy > 0 ? motion.vx : steerX);
}

function poseName(turn: Turn, pushing: boolean): string {
  const { hero, motion, dash, steerX } = turn;
  if (dash && dash.ticks > 0) return 'dash';
  if (hero.medium === 'ladder') return 'climb';
  if (hero.medium === 'water') return 'swim';
  if (isWallSliding(turn)) return 'wall-slide';
  if (!motion.grounded) return motion.vy < 0 ? 'rise' : 'fall';
  if (pushing) return 'push';
  if (motion.vx * steerX < -SKID_SPEED) return 'skid';
  return motion.vx === 0 ? 'idle' : 'run';
}
