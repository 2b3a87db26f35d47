import type { World } from '../../ecs/world.ts';
import { contestedArena } from '../../game/bosses/arena.ts';
import { Heroes } from '../../game/hero/hero.ts';
import type { Subject } from './follow-camera.ts';

const AIRBORNE = new Set(['rise', 'fall', 'throw', 'dash', 'wall-slide', 'dead']);

/** What the camera needs to know of the hero, who is drawn at `drawn`. */
export function subjectOf(world: World, drawn: Omit<Subject, 'settled' | 'arena'>): Subject {
  const [row] = world.queryAll(Heroes);
  const isClimbing = row && (row.hero.medium === 'wind' || row.hero.wallJumpLockout > 0);
  const settled = isClimbing || !AIRBORNE.has(row?.state.name ?? '');
  return { ...drawn, settled, arena: contestedArena(world) };
}
