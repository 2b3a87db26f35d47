import { limited } from './limiter.ts';
import { maxHertz } from './synth/synth.ts';
import type { Volumes } from './volumes.ts';

/** Seconds for a level to get about two thirds of the way to a new one. */
const SMOOTHING = 0.04;
const DUCKED = { gain: 0.4, hertz: 900 };
/** The music dips 2.5 dB under an effect. The times are in seconds. */
const DIP = { gain: 0.75, attack: 0.01, hold: 0.2, release: 0.15 };
/** Each bus's gain with its slider at full. These set the loudness, and effects against music. */
const MUSIC_GAIN = 2.38;
const EFFECTS_GAIN = 1.85;
const ECHOES = [
  { seconds: 0.083, pan: -0.9 },
  { seconds: 0.139, pan: 0.9 },
  { seconds: 0.25, pan: 0.5 },
  { seconds: 0.375, pan: -0.5 },
];
const ECHO_FEEDBACK = 0.38;

/**
 * The fixed part of the audio graph:
 *
 *     music, echo → muffle → duck → dip → music volume ─┬→ master volume → limiter
 *                                   effects volume ─┘
 *
 * The limiter comes last, so that the default master volume can use the whole range.
 */
export class Mixer {
  readonly music: AudioNode;
  /** What is sent here comes back as the music's echo. */
  readonly echo: AudioNode;
  readonly musicBus: GainNode;
  readonly effects: GainNode;
  private readonly muffle: BiquadFilterNode;
  private readonly duck: GainNode;
  private readonly dip: GainNode;
  private readonly master: GainNode;
  private ducked = false;
  private lowpass = Infinity;

  constructor(
    private readonly context: BaseAudioContext,
    volumes: Volumes,
  ) {
    this.music = this.muffle = context.createBiquadFilter();
    this.muffle.frequency.value = this.openHertz;
    this.duck = context.createGain();
    this.dip = context.createGain();
    this.musicBus = context.createGain();
    this.effects = context.createGain();
    this.master = context.createGain();
    for (const [gain, level] of this.levelsFor(volumes)) gain.value = level;

    this.echo = createEcho(context, this.music);
    this.music.connect(this.duck).connect(this.dip).connect(this.musicBus).connect(this.master);
    this.effects.connect(this.master);
    limited(context, this.master).connect(context.destination);
  }

  setVolumes(volumes: Volumes): void {
    for (const [gain, level] of this.levelsFor(volumes)) this.ease(gain, level);
  }

  /** Until the volumes are set again. */
  fadeOut(seconds: number): void {
    this.master.gain.setTargetAtTime(0, this.context.currentTime, seconds / 5);
  }

  setDucked(ducked: boolean): void {
    this.ducked = ducked;
    this.ease(this.duck.gain, ducked ? DUCKED.gain : 1);
    this.setLowpass(this.lowpass);
  }

  /** Makes a moment's room for an effect, which then need not be loud to be clear. */
  dipMusic(): void {
    const { gain } = this.dip;
    const now = this.context.currentTime;
    gain.cancelScheduledValues(now);
    gain.setTargetAtTime(DIP.gain, now, DIP.attack);
    gain.setTargetAtTime(1, now + DIP.hold, DIP.release);
  }

  /** Muffles the music above `hertz`. */
  setLowpass(hertz: number): void {
    this.lowpass = hertz;
    this.ease(this.muffle.frequency, Math.min(hertz, this.ducked ? DUCKED.hertz : this.openHertz));
  }

  private get openHertz(): number {
    return Math.min(16_000, maxHertz(this.context));
  }

  /** Squared, so that a slider sounds even along its length. */
  private levelsFor({ master, music, effects, muted }: Volumes): [AudioParam, number][] {
    return [
      [this.master.gain, muted ? 0 : master ** 2],
      [this.musicBus.gain, music ** 2 * MUSIC_GAIN],
      [this.effects.gain, effects ** 2 * EFFECTS_GAIN],
    ];
  }

  private ease(param: AudioParam, value: number): void {
    param.setTargetAtTime(value, this.context.currentTime, SMOOTHING);
  }
}

/** A few feedback delays. A convolver would stall a frame while it prepared its impulse. */
function createEcho(context: BaseAudioContext, output: AudioNode): AudioNode {
  const input = context.createBiquadFilter();
  input.type = 'bandpass';
  input.frequency.value = 1100;
  input.Q.value = 0.5;
  for (const { seconds, pan } of ECHOES) {
    const delay = context.createDelay();
    const feedback = context.createGain();
    const panner = context.createStereoPanner();
    delay.delayTime.value = seconds;
    feedback.gain.value = ECHO_FEEDBACK;
    panner.pan.value = pan;
    input.connect(delay).connect(feedback).connect(delay);
    delay.connect(panner).connect(output);
  }
  return input;
}
