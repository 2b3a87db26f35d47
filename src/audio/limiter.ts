/** The compressor adds 3.4 dB by itself. This takes back enough to keep play under the knee. */
const TRIM = 0.88;
/** The clipper is straight up to here, and then bends to a ceiling half way to full scale. */
const KNEE = 0.72;
const CURVE_POINTS = 513;

/**
 * A signal held under -1 dBFS. A compressor does the work, and a soft clipper rounds off the attacks
 * that it lets through when the volumes are high.
 */
export function limited(context: BaseAudioContext, input: AudioNode): AudioNode {
  const compressor = context.createDynamicsCompressor();
  compressor.threshold.value = -6;
  compressor.knee.value = 0;
  compressor.ratio.value = 20;
  compressor.attack.value = 0.001;
  compressor.release.value = 0.15;
  const trim = context.createGain();
  trim.gain.value = TRIM;
  const clipper = context.createWaveShaper();
  clipper.curve = Float32Array.from({ length: CURVE_POINTS }, (_, index) =>
    softClip((2 * index) / (CURVE_POINTS - 1) - 1),
  );
  return input.connect(compressor).connect(trim).connect(clipper);
}

function softClip(sample: number): number {
  const over = Math.max(0, Math.abs(sample) - KNEE);
  return sample - (Math.sign(sample) * over ** 2) / (2 * (1 - KNEE));
}
