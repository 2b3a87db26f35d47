import type { TuneName } from '../../level/level.ts';
import type { Tune } from './score.ts';

export type AudibleTune = Exclude<TuneName, 'none'>;

/** The home key of each holds C, D, E, G and A, the notes that the pickups' jingles are made of. */
const TUNE_FILES: Readonly<Record<AudibleTune, () => Promise<{ TUNE: Tune }>>> = {
  title: () => import('./tunes/title.ts'),
  boss: () => import('./tunes/boss.ts'),
  meadow: () => import('./tunes/meadow.ts'),
  'meadow-2': () => import('./tunes/meadow-2.ts'),
  cavern: () => import('./tunes/cavern.ts'),
  'cavern-2': () => import('./tunes/cavern-2.ts'),
  frost: () => import('./tunes/frost.ts'),
  'frost-2': () => import('./tunes/frost-2.ts'),
  sky: () => import('./tunes/sky.ts'),
  'sky-2': () => import('./tunes/sky-2.ts'),
  mill: () => import('./tunes/mill.ts'),
  'mill-2': () => import('./tunes/mill-2.ts'),
  keep: () => import('./tunes/keep.ts'),
  'keep-2': () => import('./tunes/keep-2.ts'),
};

/** Each tune is a file of its own, fetched when first asked for. */
export const loadTune = async (name: AudibleTune): Promise<Tune> => (await TUNE_FILES[name]()).TUNE;

/** Fetches a tune that is about to be needed. A failure is dealt with when it is played. */
export function preloadTune(name: AudibleTune): void {
  loadTune(name).catch(() => undefined);
}
