import { expect, it } from 'vitest';
import { FakeContext } from '../fake-context.ts';
import { sine } from '../synth/patch.ts';
import { Synth } from '../synth/synth.ts';
import { MAX_VOICES, VoicePool } from './voice-pool.ts';

const beep = (gain = 1) => ({ patch: [sine(1000, 0.2, 0.1)], gain, pan: 0 });

function setUp() {
  const context = new FakeContext();
  return { context, voices: new VoicePool(new Synth(context.asReal), context.asReal.createGain()) };
}

it('varies the pitch by less than a semitone', () => {
  const { context, voices } = setUp();
  for (let count = 0; count < MAX_VOICES; count++) voices.play(beep());
  const pitches = context.started.map((node) => node.frequency.value);
  expect(new Set(pitches).size).toBeGreaterThan(1);
  expect(pitches.filter((hertz) => Math.abs(Math.log2(hertz / 1000)) > 1 / 12)).toEqual([]);
});

it('merges the same effect within a frame', () => {
  const { context, voices } = setUp();
  const effect = beep();
  voices.play(effect);
  voices.play(effect);
  context.advance(0.05);
  voices.play(effect);
  expect(context.started).toHaveLength(2);
});

it('at the cap drops a faint effect, and cuts the faintest off for a loud one', () => {
  const { context, voices } = setUp();
  const playingAt = (gain: number) =>
    [...context.connected].filter((node) => node.gain.value === gain).length;
  voices.play(beep(0.3));
  for (let count = 1; count < MAX_VOICES; count++) voices.play(beep(0.5));
  voices.play(beep(0.2));
  expect(context.started).toHaveLength(MAX_VOICES);
  voices.play(beep(0.9));
  expect([0.3, 0.5, 0.9].map(playingAt)).toEqual([0, MAX_VOICES - 1, 1]);
});
