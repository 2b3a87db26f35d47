import type { Mixer } from '../mixer.ts';
import { shifted } from '../synth/patch.ts';
import { ratioOf } from '../synth/pitch.ts';
import type { Synth } from '../synth/synth.ts';
import { STEMS, type MusicMix, type Stem } from './mixes.ts';
import { MusicClock } from './music-clock.ts';
import { lengthOf, notesOf, type Note, type Tune } from './score.ts';

/** Seconds of notes handed to the audio thread in advance: enough to ride out a slow frame. */
const LOOKAHEAD = 0.35;
export const LEAD_IN = 0.05;
/** A note stops a little short, so that the next one is heard to start. */
const ARTICULATION = 0.88;

/** Schedules one tune in a loop. The loop is only more notes, so it has no seam. */
export class Sequencer {
  private readonly notes: readonly Note[];
  private readonly bars: number;
  private readonly clock: MusicClock;
  private readonly fader: GainNode;
  private readonly send: GainNode;
  private readonly stemFaders: Readonly<Record<Stem, GainNode>>;
  private readonly panners = new Map<string, StereoPannerNode>();
  /** The first place in the music, in bars, whose notes are not yet scheduled. */
  private cursor = 0;

  constructor(
    private readonly tune: Tune,
    private readonly synth: Synth,
    mixer: Mixer,
    private mix: MusicMix,
  ) {
    const { context } = synth;
    this.notes = notesOf(tune);
    this.bars = lengthOf(tune);
    this.clock = new MusicClock(context.currentTime + LEAD_IN);
    this.fader = context.createGain();
    this.send = context.createGain();
    this.fader.gain.value = 0;
    this.send.gain.value = tune.echo + mix.echo;
    this.fader.connect(mixer.music);
    this.fader.connect(this.send).connect(mixer.echo);
    const faders = STEMS.map((stem) => {
      const fader = context.createGain();
      fader.gain.value = mix.stems[stem];
      fader.connect(this.fader);
      return [stem, fader] as const;
    });
    this.stemFaders = Object.fromEntries(faders) as Record<Stem, GainNode>;
  }

  setMix(mix: MusicMix, seconds: number): void {
    this.mix = mix;
    this.ease(this.send, this.tune.echo + mix.echo, seconds);
    for (const stem of STEMS) this.ease(this.stemFaders[stem], mix.stems[stem], seconds);
  }

  /** A level is from 0 to 1. */
  fadeTo(level: number, seconds: number): void {
    this.ease(this.fader, level * this.tune.gain, seconds);
  }

  setSpeed(speed: number): void {
    this.clock.setSpeed(speed, this.now);
  }

  /** @param latency Seconds between a sample being computed and being heard. */
  align(tick: number, latency: number): void {
    const scheduledUntil = this.clock.timeOf(this.cursor);
    const jumped = this.clock.align(tick, this.now - latency);
    if (jumped) this.cursor = this.clock.barAt(Math.min(scheduledUntil, this.now + LOOKAHEAD));
  }

  schedule(): void {
    // Notes missed during a long stall are dropped, rather than all played at once.
    const from = Math.max(0, this.cursor, this.clock.barAt(this.now));
    const to = this.clock.barAt(this.now + LOOKAHEAD);
    for (const note of this.notes) {
      if (this.mix.stems[note.stem] === 0) continue;
      const nextStart = note.start + this.bars * Math.ceil((from - note.start) / this.bars);
      if (nextStart < to) this.play(note, this.clock.timeOf(nextStart));
    }
    this.cursor = Math.max(this.cursor, to);
  }

  disconnect(): void {
    const inputs = [...this.panners.values(), ...Object.values(this.stemFaders)];
    for (const node of [...inputs, this.fader, this.send]) node.disconnect();
  }

  private get now(): number {
    return this.synth.context.currentTime;
  }

  /** Gets within 1% of a level in `seconds`. */
  private ease({ gain }: GainNode, level: number, seconds: number): void {
    gain.setTargetAtTime(level, this.now, seconds / 5);
  }

  private play(note: Note, time: number): void {
    const patch = shifted(note.instrument, ratioOf(note.pitch), note.gain);
    const seconds = note.length * this.clock.barSeconds * ARTICULATION;
    this.synth.play(patch, this.pannerFor(note), time, seconds);
  }

  private pannerFor({ stem, pan }: Note): AudioNode {
    const key = `${stem} ${pan}`;
    let panner = this.panners.get(key);
    if (!panner) {
      panner = this.synth.context.createStereoPanner();
      panner.pan.value = pan;
      panner.connect(this.stemFaders[stem]);
      this.panners.set(key, panner);
    }
    return panner;
  }
}
