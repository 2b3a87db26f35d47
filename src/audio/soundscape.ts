import type { MoodName } from '../level/dressing/styles.ts';
import type { MusicMixName } from './music/mixes.ts';

/** How the place that the hero is in sounds. */
export interface Soundscape {
  readonly mix: MusicMixName;
  /** Whose weather is heard, unless wind or lava drowns it. */
  readonly mood: MoodName | 'wind' | 'lava';
}

export const CALM: Soundscape = { mix: 'normal', mood: 'plain' };
