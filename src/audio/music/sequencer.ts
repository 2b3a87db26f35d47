import type { Mixer } from '../mixer.ts';
import { shifted } from '../synth/patch.ts';
import { ratioOf } from '../synth/pitch.ts';
import type { Synth } from '../synth/synth.ts';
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
  private readonly panners = new Map<number, StereoPannerNode>();
  /** The first place in the music, in bars, whose notes are not yet scheduled. */
  private cursor = 0;

  constructor(
    private readonly tune: Tune,
    private readonly synth: Synth,
    mixer: Mixer,
  ) {
    const { context } = synth;
    this.notes = notesOf(tune);
    this.bars = lengthOf(tune);
    this.clock = new MusicClock(context.currentTime + LEAD_IN);
    this.fader = context.createGain();
    this.send = context.createGain();
    this.fader.gain.value = 0;
    this.send.gain.value = tune.echo;
    this.fader.connect(mixer.music);
    this.fader.connect(this.send).connect(mixer.echo);
  }

  /** Gets within 1% of a level, from 0 to 1, in `seconds`. */
  fadeTo(level: number, seconds: number): void {
    this.fader.gain.setTargetAtTime(level * this.tune.gain, this.now, seconds / 5);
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
      const nextStart = note.start + this.bars * Math.ceil((from - note.start) / this.bars);
      if (nextStart < to) this.play(note, this.clock.timeOf(nextStart));
    }
    this.cursor = Math.max(this.cursor, to);
  }

  disconnect(): void {
    for (const node of [this.fader, this.send, ...this.panners.values()]) node.disconnect();
  }

  private get now(): number {
    return this.synth.context.currentTime;
  }

  private play(note: Note, time: number): void {
    const patch = shifted(note.instrument, ratioOf(note.pitch), note.gain);
    const seconds = note.length * this.clock.barSeconds * ARTICULATION;
    this.synth.play(patch, this.pannerAt(note.pan), time, seconds);
  }

  private pannerAt(pan: number): AudioNode {
    let panner = this.panners.get(pan);
    if (!panner) {
      panner = this.synth.context.createStereoPanner();
      panner.pan.value = pan;
      panner.connect(this.fader);
      this.panners.set(pan, panner);
    }
    return panner;
  }
}
