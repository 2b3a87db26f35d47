export const SAMPLE_RATE = 48_000;

/** One array of samples for each speaker. */
export type Recording = readonly Float32Array[];

/** The two filters of ITU-R BS.1770's K-weighting at 48 kHz: b0, b1, b2, a1, a2. */
const K_WEIGHTING = [
  [1.53512485958697, -2.69169618940638, 1.19839281085285, -1.69065929318241, 0.73248077421585],
  [1, -2, 1, -1.99004745483398, 0.99007225036621],
] as const;
/** BS.1770 ignores blocks under an absolute level, and then those far under the rest. */
const GATE = { seconds: 0.4, hop: 0.1, absolute: -70, relative: -10 };
/** Seconds. The ear judges a short sound by about this much of it. */
const BURST = { seconds: 0.1, hop: 0.01 };
/** Seconds after its cue within which an effect is at its loudest. */
const EFFECT_REACH = 0.35;
/** Seconds either side of a moment that are searched for a click or a gap. */
const CLICK_REACH = 0.03;
const GAP_REACH = 0.2;
const GAP_WINDOW = 0.02;

const lufsOf = (power: number): number => -0.691 + 10 * Math.log10(power);
const meanOf = (values: number[]): number => values.reduce((a, b) => a + b, 0) / values.length;

export function slice(recording: Recording, from: number, to: number): Recording {
  return recording.map((samples) => samples.subarray(from * SAMPLE_RATE, to * SAMPLE_RATE));
}

/** The highest sample, in dB below full scale. */
export function peakOf(recording: Recording): number {
  let peak = 0;
  for (const samples of recording) {
    for (let at = 0; at < samples.length; at++) peak = Math.max(peak, Math.abs(samples[at] ?? 0));
  }
  return 20 * Math.log10(peak);
}

/** Integrated loudness by BS.1770, in LUFS. */
export function loudnessOf(recording: Recording): number {
  const above = (lufs: number, powers: number[]): number[] =>
    powers.filter((power) => lufsOf(power) > lufs);
  const audible = above(GATE.absolute, blockPowers(recording, GATE.seconds, GATE.hop));
  if (audible.length === 0) return -Infinity;
  return lufsOf(meanOf(above(lufsOf(meanOf(audible)) + GATE.relative, audible)));
}

/** The loudness of the loudest tenth of a second, in LUFS. */
export function burstLoudnessOf(recording: Recording): number {
  return lufsOf(Math.max(...blockPowers(recording, BURST.seconds, BURST.hop)));
}

/** By how many dB the effect cued at `time`, at its loudest, is over the music of that moment. */
export function clearanceAt(effects: Recording, music: Recording, time: number): number {
  const powersOf = (bus: Recording): number[] =>
    blockPowers(slice(bus, time, time + EFFECT_REACH), BURST.seconds, BURST.hop);
  const powers = powersOf(effects);
  const loudest = Math.max(...powers);
  return lufsOf(loudest) - lufsOf(powersOf(music)[powers.indexOf(loudest)] ?? NaN);
}

/** The sharpest corner in the wave near `time`, in dB. A click is a very sharp one. */
export function sharpnessAt(recording: Recording, time: number): number {
  const near = slice(recording, time - CLICK_REACH, time + CLICK_REACH);
  return peakOf(near.map((samples) => slopeOf(slopeOf(samples))));
}

/** The loudness of the quietest instant near `time`. */
export function quietestAt(recording: Recording, time: number): number {
  let quietest = Infinity;
  for (let from = time - GAP_REACH; from < time + GAP_REACH; from += GAP_WINDOW / 2) {
    // Each window is filtered alone, or the sound before a gap would ring on into it.
    const window = slice(recording, from, from + GAP_WINDOW);
    quietest = Math.min(quietest, powerOf(kWeighted(window)));
  }
  return lufsOf(quietest);
}

function slopeOf(samples: Float32Array): Float32Array {
  return samples.subarray(1).map((sample, index) => sample - (samples[index] ?? 0));
}

/** The K-weighted power of blocks `seconds` long and `hop` apart. */
function blockPowers(recording: Recording, seconds: number, hop: number): number[] {
  const hopSamples = Math.round(hop * SAMPLE_RATE);
  const weighted = kWeighted(recording);
  const hops = Array.from({ length: (recording[0]?.length ?? 0) / hopSamples }, (_, index) =>
    powerOf(
      weighted.map((samples) => samples.subarray(index * hopSamples, (index + 1) * hopSamples)),
    ),
  );
  const span = Math.round(seconds / hop);
  return hops.slice(span - 1).map((_, first) => meanOf(hops.slice(first, first + span)));
}

/** Summed over the speakers. */
function powerOf(recording: Recording): number {
  let sum = 0;
  for (const samples of recording) {
    for (let at = 0; at < samples.length; at++) sum += (samples[at] ?? 0) ** 2;
  }
  return sum / (recording[0]?.length ?? NaN);
}

function kWeighted(recording: Recording): Recording {
  return recording.map((samples) => K_WEIGHTING.reduce(filtered, samples));
}

function filtered(
  samples: Float32Array,
  [b0, b1, b2, a1, a2]: (typeof K_WEIGHTING)[number],
): Float32Array {
  const result = new Float32Array(samples.length);
  let first = 0;
  let second = 0;
  for (let at = 0; at < samples.length; at++) {
    const input = samples[at] ?? 0;
    const output = b0 * input + first;
    first = b1 * input - a1 * output + second;
    second = b2 * input - a2 * output;
    result[at] = output;
  }
  return result;
}
