// Runs in the browser, where Web Audio is.
import { CUE_EFFECTS } from '../../src/audio/effects/cue-effect.ts';
import { INTERFACE_EFFECTS } from '../../src/audio/effects/interface.ts';
import { NAMED_EFFECTS } from '../../src/audio/effects/named.ts';
import { VARIANTS } from '../../src/audio/effects/variants.ts';
import { LEAD_IN } from '../../src/audio/music/sequencer.ts';
import { BAR_SECONDS } from '../../src/audio/music/music-clock.ts';
import { lengthOf } from '../../src/audio/music/score.ts';
import { SONGBOOK } from '../../src/audio/music/tunes.ts';
import { UPDATE_SECONDS } from '../../src/audio/audio-engine.ts';
import type { SynthPatch } from '../../src/audio/synth/patch.ts';
import { DEFAULT_VOLUMES } from '../../src/audio/volumes.ts';
import { seededRandom } from '../../src/level/random.ts';
import { render, toDataUrl } from './render.ts';

const EFFECTS: readonly (readonly [string, SynthPatch])[] = [
  ...Object.entries(CUE_EFFECTS),
  ...Object.entries(VARIANTS).flatMap(([kind, variants]) =>
    Object.entries(variants).map(([cue, patch]) => [`${kind} ${cue}`, patch] as const),
  ),
  ...NAMED_EFFECTS,
  ...Object.entries(INTERFACE_EFFECTS),
];
const EFFECT_SECONDS = 4;
/** The limiter takes a moment to open. */
const WARM_UP = 0.5;

/** One pass through a tune and two bars of the next. */
async function tune(name: keyof typeof SONGBOOK): Promise<{ url: string; barLines: number[] }> {
  const bars = lengthOf(SONGBOOK[name]);
  const channels = await render((bars + 2) * BAR_SECONDS, DEFAULT_VOLUMES, (engine) =>
    engine.music.play(name),
  );
  const barLines = Array.from({ length: bars }, (_, bar) => LEAD_IN + (bar + 1) * BAR_SECONDS);
  return { url: await toDataUrl(channels), barLines };
}

/** Every effect in turn, each in a slot of its own. */
async function effects(): Promise<{ url: string; slots: [string, number, number][] }> {
  const startOf = (index: number): number => WARM_UP + index * EFFECT_SECONDS;
  const due = new Map(
    EFFECTS.map(([, patch], index) => [Math.round(startOf(index) / UPDATE_SECONDS), patch]),
  );
  const channels = await render(startOf(EFFECTS.length), DEFAULT_VOLUMES, (engine, update) => {
    const patch = due.get(update);
    if (patch) engine.voices.play({ patch, gain: 1, pan: 0 });
  });
  return {
    url: await toDataUrl(channels.slice(0, 1)),
    slots: EFFECTS.map(([name], index) => [name, startOf(index), startOf(index + 1)]),
  };
}

/** The worst case: every slider up, tunes cross-fading, and every effect asked for at once. */
async function worstCase(): Promise<string> {
  const volumes = { master: 1, music: 1, effects: 1, muted: false };
  const channels = await render(6, volumes, (engine, update) => {
    engine.music.play(update < 60 ? 'sky' : 'meadow');
    const first = (update * 7) % EFFECTS.length;
    for (const [, patch] of EFFECTS.slice(first))
      engine.voices.play({ patch, gain: 1, pan: -0.75 });
  });
  return toDataUrl(channels);
}

// The same noise and the same detuning every time, so that a failure can be repeated.
Math.random = seededRandom(1);

const recordings = { tune, effects, worstCase };

declare global {
  interface Window {
    recordings: typeof recordings;
  }
}
window.recordings = recordings;
