import type { Landmark, Solution } from './solution.ts';

const MAX_LISTED = 8;

const nameOf = ({ kind, x, y }: Landmark): string => `${kind} at ${x},${y}`;

/** Says in a sentence or two why there is no win. */
export function explainFailure({ outcome, furthest, missed, wasCutShort }: Solution): string {
  if (outcome === 'impossible') {
    const why =
      missed.length === 0
        ? 'the level has no flag'
        : `solid terrain seals off the ${missed.map(nameOf).join(' and the ')}`;
    return `Impossible: ${why}.`;
  }
  const more = missed.length > MAX_LISTED ? [`and ${missed.length - MAX_LISTED} more`] : [];
  const list = [...missed.slice(0, MAX_LISTED).map(nameOf), ...more].join('; ');
  const when = wasCutShort ? 'in the time allowed' : 'by any move that the solver knows';
  return `Not found ${when}. The furthest run ended at ${furthest.x},${furthest.y}. Not reached: ${list}.`;
}
