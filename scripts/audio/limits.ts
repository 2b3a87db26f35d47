type Limit = readonly [low: number, high: number];

/** What is usual for a game on small speakers. The other levels follow from it. */
const TARGET = { lufs: -18, tolerance: 2, peak: -1 };
const QUIETEST = TARGET.lufs - TARGET.tolerance;

/** In LUFS, dBFS or dB, at the default volumes. */
export const LIMITS = {
  peak: [-Infinity, TARGET.peak],
  play: [QUIETEST, TARGET.lufs + TARGET.tolerance],
  /** The target's lowest decibel: a player who stands still is within it, and effects have room. */
  tune: [QUIETEST, QUIETEST + 1],
  /** The median effect of a run, over the music of its moment: twice the power. */
  clearance: [3, Infinity],
  /** An effect's loudest tenth of a second, from 10 dB under a tune to 12 dB over. */
  effect: [QUIETEST - 10, QUIETEST + 12],
  /** Footsteps and weather never stop, so they stay 6 to 14 dB under a tune. */
  step: [QUIETEST - 14, QUIETEST - 6],
  weather: [QUIETEST - 14, QUIETEST - 6],
  /** What tells of an attack must be heard: twice a tune's power, or more. */
  warning: [QUIETEST + 3, Infinity],
  /** Against the tune as a whole. */
  section: [-3, 3],
  /** The loop's bar line against the sharpest, or quietest, of the others. */
  click: [-Infinity, 3],
  gap: [-3, Infinity],
  silence: [-Infinity, -94],
} satisfies Record<string, Limit>;

/** Measured values, each named after its limit. */
export type Measurements = Partial<Record<keyof typeof LIMITS, number | readonly number[]>>;

/** A sentence for each value that is outside its limit. */
export function breachesOf(subject: string, measurements: Measurements): string[] {
  return Object.entries(LIMITS).flatMap(([name, [low, high]]) =>
    [measurements[name as keyof typeof LIMITS] ?? []]
      .flat()
      .filter((value) => !(value >= low && value <= high))
      .map((value) => `${subject}: ${name} is ${value.toFixed(1)}, outside ${low} to ${high}`),
  );
}
