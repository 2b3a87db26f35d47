import type { Hertz, SynthPatch, Tone } from './patch.ts';

/** Seconds. Any shorter and a tone starts with a click. */
const MIN_ATTACK = 0.003;
/** A decay ends 40 dB down, and a last short ramp takes it to silence. */
const DECAYED = 0.01;
const LAST_RAMP = 0.01;
/** The share of its peak that a sustained tone has left when its note ends. */
const SUSTAINED = 0.75;
/** Long enough that rain does not audibly repeat. */
const NOISE_SECONDS = 3;

/** A headset in a call may run at 16 kHz, which is too low for a hi-hat. */
export const maxHertz = ({ sampleRate }: BaseAudioContext): number => sampleRate * 0.45;

/** Turns patches into Web Audio nodes, so all samples are computed on the audio thread. */
export class Synth {
  private readonly noise: AudioBuffer;

  constructor(readonly context: BaseAudioContext) {
    const { sampleRate } = context;
    this.noise = context.createBuffer(1, sampleRate * NOISE_SECONDS, sampleRate);
    const samples = this.noise.getChannelData(0);
    for (let index = 0; index < samples.length; index++) samples[index] = Math.random() * 2 - 1;
  }

  /** Plays a patch at `time`, as a note `seconds` long. Returns the time at which it is silent. */
  play(patch: SynthPatch, output: AudioNode, time: number, seconds = 0): number {
    const ends = patch.map((tone) =>
      this.playTone(tone, output, time + (tone.delay ?? 0), seconds),
    );
    return Math.max(time, ...ends);
  }

  private playTone(tone: Tone, output: AudioNode, start: number, seconds: number): number {
    const envelope = this.context.createGain();
    const end = applyEnvelope(envelope.gain, tone, start, seconds);
    const source = this.startSource(tone, start);
    const chain = [source, ...this.filtersFor(tone, start), envelope];
    const modulators = this.addVibrato(source.detune, tone, start, end);

    chain.forEach((node, index) => node.connect(chain[index + 1] ?? output));
    source.stop(end);
    source.onended = () => {
      for (const node of [...chain, ...modulators]) node.disconnect();
    };
    return end;
  }

  private startSource(tone: Tone, start: number): OscillatorNode | AudioBufferSourceNode {
    if (tone.wave === 'noise') {
      const source = this.context.createBufferSource();
      source.buffer = this.noise;
      source.loop = true;
      source.start(start, Math.random() * NOISE_SECONDS);
      return source;
    }
    const source = this.context.createOscillator();
    source.type = tone.wave;
    this.glide(source.frequency, tone.hertz, tone, start);
    source.start(start);
    return source;
  }

  private filtersFor(tone: Tone, start: number): AudioNode[] {
    const create = (type: BiquadFilterType, hertz: Hertz): AudioNode => {
      const filter = this.context.createBiquadFilter();
      filter.type = type;
      // Otherwise a sweep works out the filter anew for every sample, which is most of a note's cost.
      filter.frequency.automationRate = 'k-rate';
      this.glide(filter.frequency, hertz, tone, start);
      return filter;
    };
    const filters = tone.wave === 'noise' ? [create('bandpass', tone.hertz)] : [];
    return tone.lowpass ? [...filters, create('lowpass', tone.lowpass)] : filters;
  }

  private addVibrato(
    detune: AudioParam,
    { vibrato }: Tone,
    start: number,
    end: number,
  ): AudioNode[] {
    if (!vibrato) return [];
    const oscillator = this.context.createOscillator();
    const depth = this.context.createGain();
    [oscillator.frequency.value, depth.gain.value] = vibrato;
    oscillator.connect(depth).connect(detune);
    oscillator.start(start);
    oscillator.stop(end);
    return [oscillator, depth];
  }

  private glide(frequency: AudioParam, hertz: Hertz, tone: Tone, start: number): void {
    const highest = maxHertz(this.context);
    const [from, to] = typeof hertz === 'number' ? [hertz] : hertz;
    frequency.value = Math.min(from, highest);
    if (!to) return;
    const end = start + (tone.attack ?? 0) + tone.decay;
    frequency.setValueAtTime(Math.min(from, highest), start);
    frequency.exponentialRampToValueAtTime(Math.min(to, highest), end);
  }
}

/** Draws a tone's envelope, from silence to silence, and returns the time at which it ends. */
function applyEnvelope(gain: AudioParam, tone: Tone, start: number, seconds: number): number {
  const peak = start + (tone.attack ?? MIN_ATTACK);
  const release = tone.sustains ? Math.max(peak, start + seconds) : peak;
  const end = release + tone.decay + LAST_RAMP;
  gain.value = 0;
  gain.setValueAtTime(0, start);
  gain.linearRampToValueAtTime(tone.gain, peak);
  if (release > peak) gain.linearRampToValueAtTime(tone.gain * SUSTAINED, release);
  gain.exponentialRampToValueAtTime(tone.gain * DECAYED, end - LAST_RAMP);
  gain.linearRampToValueAtTime(0, end);
  return end;
}
