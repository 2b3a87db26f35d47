import { TICKS_PER_SECOND } from '../physics/time.ts';

/** Easiest first. */
export const MEDALS = ['bronze', 'silver', 'gold'] as const;
export type Medal = (typeof MEDALS)[number];

const TIMES_PAR: Record<Medal, number> = { bronze: 2.5, silver: 1.5, gold: 1 };

/** The slowest time that earns the medal. `par` is in seconds. */
export const ticksFor = (medal: Medal, par: number): number =>
  Math.round(par * TIMES_PAR[medal] * TICKS_PER_SECOND);

export function medalsFor(ticks: number | undefined, par: number | undefined): Medal[] {
  if (ticks === undefined || par === undefined) return [];
  return MEDALS.filter((medal) => ticks <= ticksFor(medal, par));
}
