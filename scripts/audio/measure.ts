export const SAMPLE_RATE = 48_000;

/** One array of samples for each speaker. */
export type Recording = readonly Float32Array[];

/** The two filters of ITU-R BS.1770's K-weighting at 48 kHz: b0, b1, b2, a1, a2. */
const K_WEIGHTING = [
  [1.53512485958697, -2.69169618940638, 1.19839281085285, -1.69065929318241, 0.73248077421585],
  [1, -2, 1, -1.99004745483398, 0.99007225036621],
] as const;
/** Seconds either side of a moment that are searched for a click or a gap. */
const CLICK_REACH = 0.03;
const GAP_REACH = 0.2;
const GAP_WINDOW = 0.02;

const decibels = (amplitude: number): number => 20 * Math.log10(amplitude);

export function slice(channels: Recording, from: number, to: number): Recording {
  return channels.map((samples) => samples.subarray(from * SAMPLE_RATE, to * SAMPLE_RATE));
}

/** The highest sample, in dB below full scale. */
export function peakOf(channels: Recording): number {
  const highest = (samples: Float32Array): number =>
    samples.reduce((peak, sample) => Math.max(peak, Math.abs(sample)), 0);
  return decibels(Math.max(...channels.map(highest)));
}

/** Ungated loudness, in LUFS. */
export function loudnessOf(channels: Recording): number {
  const weighted = channels.map((samples) => K_WEIGHTING.reduce(filtered, samples));
  return -0.691 + 10 * Math.log10(weighted.reduce((sum, samples) => sum + powerOf(samples), 0));
}

/** The sharpest corner in the wave near `time`, in dB. A click is a very sharp one. */
export function sharpnessAt(channels: Recording, time: number): number {
  const near = slice(channels, time - CLICK_REACH, time + CLICK_REACH);
  return peakOf(near.map((samples) => slopeOf(slopeOf(samples))));
}

/** The loudness of the quietest instant near `time`. */
export function quietestAt(channels: Recording, time: number): number {
  let quietest = Infinity;
  for (let from = time - GAP_REACH; from < time + GAP_REACH; from += GAP_WINDOW / 2) {
    quietest = Math.min(quietest, loudnessOf(slice(channels, from, from + GAP_WINDOW)));
  }
  return quietest;
}

function slopeOf(samples: Float32Array): Float32Array {
  return samples.subarray(1).map((sample, index) => sample - (samples[index] ?? 0));
}

function powerOf(samples: Float32Array): number {
  return samples.reduce((sum, sample) => sum + sample * sample, 0) / samples.length;
}

function filtered(
  samples: Float32Array,
  [b0, b1, b2, a1, a2]: (typeof K_WEIGHTING)[number],
): Float32Array {
  let first = 0;
  let second = 0;
  return samples.map((input) => {
    const output = b0 * input + first;
    first = b1 * input - a1 * output + second;
    second = b2 * input - a2 * output;
    return output;
  });
}
