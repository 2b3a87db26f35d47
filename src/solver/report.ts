import type { Impossibility, Landmark, Solution } from './solution.ts';

const MAX_LISTED = 8;

export const nameOf = ({ kind, x, y }: Landmark): string => `${kind} at ${x},${y}`;

const IMPOSSIBLE: Record<Impossibility, (missed: string) => string> = {
  'no-flag': () => 'the level has no flag',
  sealed: (flags) => `solid terrain seals off the ${flags}`,
  locked: (doors) => `the way is locked, and no key can be reached for the ${doors}`,
  'too-far': (flags) =>
    `a gap is too wide, or a ledge too high, for any jump to reach the ${flags}`,
};

/** Says in a sentence or two why there is no win. */
export function explainFailure({ why, furthest, missed, wasCutShort }: Solution): string {
  const more = missed.length > MAX_LISTED ? [`and ${missed.length - MAX_LISTED} more`] : [];
  const list = [...missed.slice(0, MAX_LISTED).map(nameOf), ...more].join('; ');
  if (why) return `Impossible: ${IMPOSSIBLE[why](list)}.`;
  const when = wasCutShort ? 'in the time allowed' : 'by any move that the solver knows';
  return `Not found ${when}. The furthest run ended at ${furthest.x},${furthest.y}. Not reached: ${list}.`;
}
