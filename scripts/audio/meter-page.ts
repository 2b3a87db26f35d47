// Runs in the browser, where Web Audio is. Each function renders something and measures it.
import { CUE_EFFECTS, effectOf } from '../../src/audio/effects/cue-effect.ts';
import { INTERFACE_EFFECTS } from '../../src/audio/effects/interface.ts';
import { NAMED_EFFECTS } from '../../src/audio/effects/named.ts';
import { SURFACE_EFFECTS } from '../../src/audio/effects/surfaces.ts';
import { VARIANTS } from '../../src/audio/effects/variants.ts';
import { LevelAudio } from '../../src/audio/level/level-audio.ts';
import { loadTune, type AudibleTune } from '../../src/audio/music/load-tune.ts';
import { BAR_SECONDS } from '../../src/audio/music/music-clock.ts';
import { lengthOf } from '../../src/audio/music/score.ts';
import { LEAD_IN } from '../../src/audio/music/sequencer.ts';
import { CALM, type Soundscape } from '../../src/audio/soundscape.ts';
import type { SynthPatch } from '../../src/audio/synth/patch.ts';
import { DEFAULT_VOLUMES } from '../../src/audio/volumes.ts';
import { CATALOGUE } from '../../src/game/catalogue.ts';
import { Cued } from '../../src/game/cues.ts';
import { Heroes } from '../../src/game/hero/hero.ts';
import { step } from '../../src/game/simulation.ts';
import { readLevel } from '../../src/level/read.ts';
import { TICKS_PER_SECOND } from '../../src/physics/time.ts';
import { worldFor } from '../../src/replay/play.ts';
import { readRun } from '../../src/replay/run-text.ts';
import type { Case } from '../engines/replay-cases.ts';
import type { Measurements } from './limits.ts';
import {
  burstLoudnessOf,
  clearanceAt,
  loudnessOf,
  peakOf,
  quietestAt,
  sharpnessAt,
  slice,
  type Recording,
} from './measure.ts';
import { render, type Rendering } from './render.ts';
import { toWav } from './wav.ts';

const EFFECTS: readonly (readonly [string, SynthPatch])[] = [
  ...Object.entries(CUE_EFFECTS),
  ...Object.entries({ ...VARIANTS, ...SURFACE_EFFECTS }).flatMap(([kind, variants]) =>
    Object.entries(variants).map(([cue, patch]) => [`${kind} ${cue}`, patch] as const),
  ),
  ...NAMED_EFFECTS,
  ...Object.entries(INTERFACE_EFFECTS),
];
const EFFECT_SECONDS = 4;
const SECTION_BARS = 8;
/** A run's frames come at each cue, and otherwise this many ticks apart. */
const MAX_FRAME_TICKS = 6;

let lastOutput: Recording = [];

async function record(...args: Parameters<typeof render>): Promise<Rendering> {
  const rendering = await render(...args);
  lastOutput = rendering.output;
  return rendering;
}

const medianOf = (values: number[]): number =>
  values.sort((a, b) => a - b)[values.length >> 1] ?? NaN;

/** A run of a level, as its player hears it. */
async function play(played: Case, maxSeconds = Infinity): Promise<Measurements> {
  const { level } = readLevel(played.level, CATALOGUE);
  const run = readRun(played.run);
  const inputs = run.inputs.subarray(0, maxSeconds * TICKS_PER_SECOND);
  const world = worldFor(level, run);
  const inbox = world.subscribe(Cued);
  const effectTimes: number[] = [];

  const seconds = inputs.length / TICKS_PER_SECOND;
  const { output, music, effects } = await record(
    seconds,
    DEFAULT_VOLUMES,
    async (engine, until) => {
      let loading: Promise<void> | undefined;
      const audio = new LevelAudio(level, world, {
        playTune: (name) => (loading = engine.music.play(name)),
        playEffects: (list) => engine.playEffects(list),
        duckMusic: (duration) => engine.music.duck(duration),
        setSoundscape: (soundscape) => engine.setSoundscape(soundscape),
      });
      for (const [index, buttons] of inputs.entries()) {
        await loading;
        step(world, buttons);
        const cues = inbox.drain();
        const hero = world.queryAll(Heroes)[0]?.box;
        if (!hero || (cues.length === 0 && index % MAX_FRAME_TICKS !== 0)) continue;
        const time = (index + 1) / TICKS_PER_SECOND;
        await until(time);
        audio.update(cues, hero);
        if (cues.some((cue) => effectOf(cue, hero))) effectTimes.push(time);
      }
    },
  );
  const clearance = medianOf(effectTimes.map((time) => clearanceAt(effects, music, time)));
  return { play: loudnessOf(output), peak: peakOf(output), clearance };
}

/** One pass through a tune, and a bar of the next. */
async function tune(name: AudibleTune): Promise<Measurements> {
  const bars = lengthOf(await loadTune(name));
  const startOf = (bar: number): number => LEAD_IN + bar * BAR_SECONDS;
  const { output } = await record(startOf(bars + 1), DEFAULT_VOLUMES, (engine) =>
    engine.music.play(name),
  );
  const loudness = loudnessOf(output);
  const loop = startOf(bars);
  const barLines = Array.from({ length: bars - 1 }, (_, bar) => startOf(bar + 1));
  const sections = Array.from({ length: bars / SECTION_BARS }, (_, index) =>
    slice(output, startOf(index * SECTION_BARS), startOf((index + 1) * SECTION_BARS)),
  );
  return {
    tune: loudness,
    peak: peakOf(output),
    section: sections.map((section) => loudnessOf(section) - loudness),
    click: sharpnessAt(output, loop) - Math.max(...barLines.map((at) => sharpnessAt(output, at))),
    gap: quietestAt(output, loop) - Math.min(...barLines.map((at) => quietestAt(output, at))),
  };
}

/** The loudness of four bars of a tune, in a place or at volumes other than the usual. */
async function excerpt(
  name: AudibleTune | 'none',
  place: Partial<Soundscape> = {},
  volumes = DEFAULT_VOLUMES,
): Promise<number> {
  const { output } = await record(4 * BAR_SECONDS, volumes, (engine) => {
    engine.setSoundscape({ ...CALM, ...place });
    return engine.music.play(name);
  });
  return loudnessOf(output);
}

/** Each effect whose name holds `filter`. */
async function effects(filter: string): Promise<Record<string, Measurements>> {
  const measured: Record<string, Measurements> = {};
  for (const [name, patch] of EFFECTS) {
    if (!`effect:${name}`.includes(filter)) continue;
    const { output } = await render(EFFECT_SECONDS, DEFAULT_VOLUMES, async (engine) =>
      engine.playEffects([{ patch, gain: 1, pan: 0 }]),
    );
    const loudness = burstLoudnessOf(output);
    measured[name] = {
      [name.endsWith(' step') ? 'step' : 'effect']: loudness,
      ...(/(^| )warn$/.test(name) && { warning: loudness }),
      peak: peakOf(output),
      silence: peakOf(slice(output, EFFECT_SECONDS - 0.1, EFFECT_SECONDS)),
    };
  }
  return measured;
}

/** Every slider up, tunes cross-fading in a chase, and every effect asked for at once. */
async function worstCase(seconds: number): Promise<Measurements> {
  const volumes = { master: 1, music: 1, effects: 1, muted: false };
  const { output } = await record(seconds, volumes, async (engine, until) => {
    engine.setSoundscape({ ...CALM, mix: 'chase' });
    for (let frame = 0; frame < seconds * 20; frame++) {
      await until(frame / 20);
      await engine.music.play(frame < seconds * 10 ? 'sky' : 'meadow');
      const asked = EFFECTS.slice((frame * 7) % EFFECTS.length);
      engine.playEffects(asked.map(([, patch]) => ({ patch, gain: 1, pan: -0.75 })));
    }
  });
  return { peak: peakOf(output) };
}

/** What was last rendered, as a data URL: the quick way to carry it out of a page. */
function lastWav(): Promise<string> {
  const reader = new FileReader();
  reader.readAsDataURL(toWav(lastOutput));
  return new Promise((resolve) => (reader.onload = () => resolve(String(reader.result))));
}

const meter = { play, tune, excerpt, effects, worstCase, lastWav };

declare global {
  interface Window {
    meter: typeof meter;
  }
}
window.meter = meter;
