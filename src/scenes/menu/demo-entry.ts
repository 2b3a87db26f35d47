import { levelsOf, mainPath, type PackLevel } from '../../campaign/pack.ts';
import { progressOf } from '../plays/progress.ts';
import type { Uses } from '../services.ts';

/** The furthest level won, so that the title moves on with the player and spoils nothing. */
export function demoEntry(services: Uses<'saves' | 'campaign'>): PackLevel | undefined {
  const progress = progressOf(services);
  const path = mainPath(levelsOf(progress.pack));
  return path.filter((entry) => progress.isWon(entry) && !entry.boss).at(-1) ?? path[0];
}
