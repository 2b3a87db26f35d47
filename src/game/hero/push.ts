import type { Hit } from '../../physics/sweep.ts';
import { Loose, Rigid } from '../bodies/rigid.ts';
import { shoveRow } from '../bodies/shove.ts';
import { emitCue } from '../emit-cue.ts';
import type { HeroContext } from './moves/move.ts';

/** Leans on what stopped the hero, if that is a loose body. Says whether it did. */
export function push(context: HeroContext, wall: Hit): boolean {
  const { world, hero, box, motion, state, tuning, steerX } = context;
  const braced = motion.grounded || hero.medium === 'water';
  if (!braced || steerX === 0 || !world.has(wall.entity, Loose)) return false;
  const rigid = world.write(wall.entity, Rigid);
  if (!rigid || (rigid.x - box.x) * steerX <= 0) return false;

  shoveRow(world, wall.entity, steerX * tuning.pushSpeed);
  // The collision has just stopped the hero, who would fall behind and push in jerks.
  motion.vx = rigid.vx;
  if (state.ticks % tuning.ticksPerScrape === 1) emitCue(world, 'push', wall.entity);
  return true;
}
