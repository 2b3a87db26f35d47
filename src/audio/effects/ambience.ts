import type { Soundscape } from '../soundscape.ts';
import { noise, shifted, sine, type SynthPatch } from '../synth/patch.ts';
import type { Synth } from '../synth/synth.ts';

/** Seconds between grains, each of which overlaps the next few. */
const GRAIN_SECONDS = 0.5;
const LOOKAHEAD = 0.35;
const SWELL = { attack: 0.8 };

const between = (low: number, high: number): number => low + Math.random() * (high - low);

const drops = (count: number): SynthPatch =>
  Array.from({ length: count }, () =>
    sine(between(1400, 3600), 0.03, between(0.01, 0.035), { delay: between(0, GRAIN_SECONDS) }),
  );
const rain = (): SynthPatch => [noise(3200, 3, 0.045, { ...SWELL, lowpass: 6000 }), ...drops(3)];
const gust = (): SynthPatch => [
  noise([between(350, 700), between(300, 1100)], 3, between(0.08, 0.22), {
    ...SWELL,
    lowpass: 1400,
  }),
];

const bubbling = (): SynthPatch => [
  noise(between(110, 170), 3, 0.35, { ...SWELL, lowpass: 450 }),
  sine([between(70, 120), between(200, 340)], 0.12, between(0.03, 0.09), {
    delay: between(0, GRAIN_SECONDS),
  }),
];

/** Each makes one grain of its mood's weather, never twice the same. */
const GRAINS: Partial<Record<Soundscape['mood'], () => SynthPatch>> = {
  rain,
  storm: () => [...shifted(rain(), 0.85, 1.15), ...shifted(gust(), 0.6, 0.55)],
  blizzard: gust,
  wind: gust,
  lava: bubbling,
};

/** The weather, as grains to the left and right in turn. It has no loop, and fades by itself. */
export class Ambience {
  mood: Soundscape['mood'] = 'plain';
  private readonly sides: StereoPannerNode[];
  private nextGrainAt = 0;
  private grains = 0;

  constructor(
    private readonly synth: Synth,
    output: AudioNode,
  ) {
    this.sides = [-0.6, 0.6].map((pan) => {
      const panner = synth.context.createStereoPanner();
      panner.pan.value = pan;
      panner.connect(output);
      return panner;
    });
  }

  /** Call several times a second. */
  update(): void {
    const { currentTime } = this.synth.context;
    const grain = GRAINS[this.mood];
    if (!grain || this.nextGrainAt > currentTime + LOOKAHEAD) return;
    const start = Math.max(this.nextGrainAt, currentTime);
    const side = this.sides[this.grains++ % this.sides.length];
    if (side) this.synth.play(grain(), side, start);
    this.nextGrainAt = start + GRAIN_SECONDS;
  }
}
