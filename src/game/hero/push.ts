import type { Hit } from '../../physics/sweep.ts';
import { emitCue } from '../emit-cue.ts';
import { Loose, Rigid } from '../bodies/rigid.ts';
import type { HeroContext } from './hero.ts';

const TICKS_PER_SCRAPE = 18;

/** Leans on what stopped the hero, if that is a loose body. Says whether it did. */
export function push(context: HeroContext, wall: Hit): boolean {
  const { world, hero, box, motion, state, tuning, steerX } = context;
  const braced = motion.grounded || hero.medium === 'water';
  if (!braced || steerX === 0 || !world.has(wall.entity, Loose)) return false;
  const rigid = world.write(wall.entity, Rigid);
  if (!rigid || (rigid.x - box.x) * steerX <= 0) return false;

  rigid.vx = steerX * Math.max(rigid.vx * steerX, tuning.pushSpeed);
  rigid.shoved = true;
  rigid.still = 0;
  // The collision has just stopped the hero, who would fall behind and push in jerks.
  motion.vx = rigid.vx;
  if (state.ticks % TICKS_PER_SCRAPE === 1) emitCue(world, 'push', wall.entity);
  return true;
}
