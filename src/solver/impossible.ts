import type { World } from '../ecs/world.ts';
import { isOutOfReach } from './out-of-reach.ts';
import { flagsIn, landmarkOf } from './plan/subgoal.ts';
import { doorsWithoutKeys, isSealedOff } from './sealed.ts';
import type { Impossibility, Landmark } from './solution.ts';

/** Shows that no flag can be reached, if that can be shown without a search. */
export function disprove(world: World): { why: Impossibility; missed: Landmark[] } | undefined {
  const flags = flagsIn(world);
  if (flags.length === 0) return { why: 'no-flag', missed: [] };
  if (isSealedOff(world)) return { why: 'sealed', missed: flags };
  const doors = doorsWithoutKeys(world);
  if (doors.length > 0) return { why: 'locked', missed: doors.map(landmarkOf) };
  return isOutOfReach(world) ? { why: 'too-far', missed: flags } : undefined;
}
