import { expect, it } from 'vitest';
import { CATALOGUE } from '../../game/catalogue.ts';
import { readLevel } from '../../level/read.ts';
import { Playback } from '../../replay/playback.ts';
import { readRun } from '../../replay/run-text.ts';
import { Transport } from './transport.ts';

const { level } = readLevel('🙂⬜🏁\n🟩🟩🟩', CATALOGUE);
const watching = (ticks: number) => new Transport(new Playback(level, readRun(`${ticks} -`)));

function frames(transport: Transport, count: number): number {
  for (let frame = 0; frame < count; frame++) transport.advance(1000 / 60);
  return transport.playback.tick;
}

it.each([
  [0.25, 15],
  [1, 60],
  [8, 480],
])('at %d× plays %i ticks a second', (speed, ticks) => {
  expect(frames(Object.assign(watching(1000), { speed }), 60)).toBe(ticks);
});

it('steps one tick either way, and stays there', () => {
  const transport = watching(100);
  frames(transport, 10);
  transport.stepBy(1);
  expect(frames(transport, 5)).toBe(11);
  transport.stepBy(-1);
  expect(frames(transport, 5)).toBe(10);
});

it('spreads a long seek over frames', () => {
  const transport = Object.assign(watching(10_000), { isPlaying: false });
  transport.seek(8000);
  expect(frames(transport, 1)).toBeLessThan(8000);
  expect(transport.position).toBe(8000);
  expect(frames(transport, 5)).toBe(8000);
});

it('stops at the end, and plays again from the start', () => {
  const transport = watching(20);
  frames(transport, 200);
  expect(transport.isPlaying).toBe(false);
  transport.toggle();
  expect(frames(transport, 4)).toBe(3);
});
