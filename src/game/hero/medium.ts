import { emitCue } from '../emit-cue.ts';
import type { HeroRow } from './hero.ts';
import type { HeroContext } from './moves/move.ts';

/** Notes what the hero is moving through, with a splash on the way in or out of water. */
export function setMedium(
  { world, entity, hero, motion }: HeroContext,
  medium: HeroRow['hero']['medium'],
): void {
  if ((medium === 'water') !== (hero.medium === 'water')) {
    emitCue(world, 'splash', entity, Math.abs(motion.vy));
  }
  hero.medium = medium;
}
