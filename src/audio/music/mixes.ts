/** The layers of a tune, each with a fader. `chase` is extra percussion and a pulsing bass. */
export const STEMS = ['melody', 'harmony', 'bass', 'drums', 'chase'] as const;
export type Stem = (typeof STEMS)[number];

export interface MusicMix {
  readonly stems: Readonly<Record<Stem, number>>;
  /** Hertz. */
  readonly lowpass: number;
  /** Added to the tune's own echo. */
  readonly echo: number;
}

/** How any tune thins or swells with the place. */
export const MUSIC_MIXES = {
  normal: {
    stems: { melody: 1, harmony: 1, bass: 1, drums: 1, chase: 0 },
    lowpass: Infinity,
    echo: 0,
  },
  underwater: {
    stems: { melody: 0.55, harmony: 1, bass: 0.6, drums: 0, chase: 0 },
    lowpass: 750,
    echo: 0.2,
  },
  secret: {
    stems: { melody: 0.3, harmony: 1.2, bass: 0.45, drums: 0, chase: 0 },
    lowpass: Infinity,
    echo: 0.3,
  },
  chase: {
    stems: { melody: 1.05, harmony: 1, bass: 1, drums: 1.1, chase: 1 },
    lowpass: Infinity,
    echo: 0,
  },
} satisfies Record<string, MusicMix>;

export type MusicMixName = keyof typeof MUSIC_MIXES;
