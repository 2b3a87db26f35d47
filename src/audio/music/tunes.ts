import type { TuneName } from '../../level/level.ts';
import type { Tune } from './score.ts';
import { CAVERN } from './tunes/cavern.ts';
import { FROST } from './tunes/frost.ts';
import { MEADOW } from './tunes/meadow.ts';
import { SKY } from './tunes/sky.ts';
import { TITLE } from './tunes/title.ts';

/** The home key of each holds C, D, E, G and A, the notes that the pickups' jingles are made of. */
export const SONGBOOK: Readonly<Record<Exclude<TuneName, 'none'>, Tune>> = {
  title: TITLE,
  meadow: MEADOW,
  cavern: CAVERN,
  frost: FROST,
  sky: SKY,
};
