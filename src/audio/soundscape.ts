import type { MoodName } from '../level/dressing/styles.ts';
import type { MusicMixName } from './music/mixes.ts';

/** How the place that the hero is in sounds. */
export interface Soundscape {
  readonly mix: MusicMixName;
  /** Whose weather is heard. */
  readonly mood: MoodName;
}

export const CALM: Soundscape = { mix: 'normal', mood: 'plain' };
