import { expect, it } from 'vitest';
import { BEAT_TICKS } from '../../game/terrain/beat.ts';
import { FakeContext } from '../fake-context.ts';
import { Mixer } from '../mixer.ts';
import { sine } from '../synth/patch.ts';
import { Synth } from '../synth/synth.ts';
import { DEFAULT_VOLUMES } from '../volumes.ts';
import { MUSIC_MIXES } from './mixes.ts';
import { Sequencer } from './sequencer.ts';

const FRAME = 1 / 60;

/** A game with a two-bar tune that has only a drum. */
function gameWith(drumLine: string) {
  const context = new FakeContext();
  const drums = [[[sine(100, 0.1, 1)], drumLine] as const];
  const sections = [{ chords: 'C | C', melody: [], harmony: [], bass: [], drums }];
  const sequencer = new Sequencer(
    { gain: 1, echo: 0, swing: 0, chase: [], sections },
    new Synth(context.asReal),
    new Mixer(context.asReal, DEFAULT_VOLUMES),
    MUSIC_MIXES.normal,
  );
  const hits = () => context.started.map((node) => node.startTime);

  function idle(seconds: number) {
    for (let frame = 0; frame < seconds / FRAME; frame++) {
      context.advance(FRAME);
      sequencer.schedule();
    }
  }

  /** Runs three bars of ticks, and gives the furthest that a swap was from a hit, in seconds. */
  function run(firstTick: number, { speed = 1, latency = 0, drift = 1 } = {}) {
    const swaps: number[] = [];
    for (let tick = firstTick + 1; tick <= firstTick + 3 * BEAT_TICKS; tick++) {
      context.advance((FRAME / speed) * drift);
      sequencer.setSpeed(speed);
      sequencer.align(tick, latency);
      sequencer.schedule();
      if (tick % BEAT_TICKS === 0) swaps.push(context.currentTime);
    }
    const missOf = (swap: number) =>
      Math.min(...hits().map((hit) => Math.abs(hit + latency - swap)));
    return Math.max(...swaps.map(missOf));
  }

  return { context, hits, idle, run };
}

it('loops with every note played once, evenly spaced', () => {
  const game = gameWith('x x x x x x x x x x x x');
  game.idle(13);
  const hits = game.hits();
  expect(hits.length).toBeGreaterThan(72);
  hits.forEach((hit, index) => expect(hit - (hits[0] ?? NaN)).toBeCloseTo(index / 6, 6));
});

it.each([1, 0.9, 0.75, 0.5])('starts each bar as the beat blocks swap, at speed %s', (speed) => {
  expect(gameWith('x').run(0, { speed })).toBeLessThan(0.005);
});

it.each([0.05, 0.4, 1, 1.7, 9.3])('is back in time after a pause of %s s', (seconds) => {
  const game = gameWith('x');
  game.run(50);
  game.idle(seconds);
  expect(game.run(410)).toBeLessThan(0.005);
});

it.each([5, 45, 61, 100])('is back in time after a restart from tick %s of a bar', (tick) => {
  const game = gameWith('x');
  game.run(tick, { speed: 0.5 });
  expect(game.run(0, { speed: 0.5 })).toBeLessThan(0.005);
});

it('plays early by the latency of the speakers', () => {
  expect(gameWith('x').run(0, { latency: 0.2 })).toBeLessThan(0.005);
});

it('stays within a frame of a game that runs 1% slow', () => {
  expect(gameWith('x').run(0, { drift: 1.01 })).toBeLessThan(FRAME);
});

it('slows down without a stumble when the game cannot keep up', () => {
  const game = gameWith('x x x x x x x x');
  game.run(0, { drift: 1.6 });
  const gaps = game
    .hits()
    .flatMap((hit, index, hits) => (index ? hit - (hits[index - 1] ?? 0) : []));
  expect(gaps.slice(-12).map((gap) => gap.toFixed(1))).toEqual(Array(12).fill('0.4'));
});

it('drops the notes missed in a stall', () => {
  const game = gameWith('x x x x');
  game.context.advance(5);
  game.idle(1);
  expect(Math.min(...game.hits())).toBeGreaterThanOrEqual(5);
});
