import { describe, expect, it } from 'vitest';
import { Button } from '../game/buttons.ts';
import { CATALOGUE } from '../game/catalogue.ts';
import { hashState } from '../game/state-hash.ts';
import { readLevel } from '../level/read.ts';
import { Attempt } from './attempt.ts';
import { TickClock } from './clock.ts';
import { Playback } from './playback.ts';
import { playRun } from './play.ts';
import { readRun, writeRun } from './run-text.ts';

const { level } = readLevel(
  `name: Yard\n🙂⬜🚩📦${'⬜'.repeat(12)}🐌⬜🏁\n${'🟩'.repeat(19)}`,
  CATALOGUE,
);
const WANDER = readRun('100 R\n20 LJ\n1 K\n60 -\n90 R\n9 L');

describe('a run', () => {
  it('is read as one set of buttons a tick', () => {
    const { Right, Jump } = Button;
    expect([...readRun('2 R\r\n1 j r // hop\n\n\u200b\n1 -').inputs]).toEqual([
      Right,
      Right,
      Right | Jump,
      0,
    ]);
  });

  it('is written back as it was read', () => {
    const text =
      'rules: 1\nlevel: abc\nassist: speed=0.5 invincible=true air-jumps=2\n30 R\n12 LUDJXK\n5 -\n';
    expect(writeRun(readRun(text))).toBe(text);
  });

  it.each([
    ['30 R\n5 Q', /Line 2: "Q" is not a button/],
    ['R 30', /Line 1: expected a count/],
    ['1.5 R', /expected a count/],
    ['rules: one', /rules must be a whole number/],
    ['assist: speed=9', /from 0.5 to 1/],
    ['864000 R\n1 -', /limit of 4 hours/],
  ])('%j is refused', (text, error) => {
    expect(() => readRun(text)).toThrow(error);
  });

  it.each([
    ['level: 1234\n5 R', /another level.*"1234".*"Yard"/],
    ['rules: 99\n5 R', /needs rules 99/],
  ])('%j is refused by name when played', (text, error) => {
    expect(() => playRun(level, readRun(text))).toThrow(error);
  });
});

describe('an attempt', () => {
  it('records a run that replays to the same state, assists included', () => {
    const attempt = new Attempt(level, { assists: { speed: 1, invincible: true, airJumps: 1 } });
    for (const buttons of readRun('9 RJ\n1 R\n300 RJ').inputs) attempt.step(buttons);
    const result = playRun(level, readRun(writeRun(attempt.toRun())));
    expect(result).toMatchObject({
      outcome: 'won',
      deaths: 0,
      ticks: attempt.toRun().inputs.length,
    });
  });

  it('resumes where its run ended, with its splits', () => {
    const attempt = Attempt.resume(level, WANDER);
    expect(hashState(attempt.world)).toBe(playRun(level, WANDER).hash);
    expect(attempt.splits.size).toBe(1);
  });
});

it('a playback seeks back and forth to the states it played through', () => {
  const playback = new Playback(level, WANDER);
  const hashes = [hashState(playback.world)];
  while (!playback.finished) {
    playback.step();
    hashes.push(hashState(playback.world));
  }
  for (const tick of [0, 250, 119, 120, 280, 3]) {
    playback.seek(tick);
    expect(hashState(playback.world)).toBe(hashes[tick]);
  }
});

describe('the clock', () => {
  it.each([30, 60, 144])('gives one result at %i frames a second', (hertz) => {
    const [clock, playback] = [new TickClock(), new Playback(level, WANDER)];
    // Just over four seconds, so that rounding cannot lose the last tick.
    for (const deltaMs of [...Array(4 * hertz).fill(1000 / hertz), 1]) {
      for (let ticks = clock.advance(deltaMs); ticks > 0; ticks--) playback.step();
    }
    const { hash } = playRun(level, { ...WANDER, inputs: WANDER.inputs.slice(0, 240) });
    expect(hashState(playback.world)).toBe(hash);
  });

  it('runs one tick a frame on a 60 Hz screen whose frame times wobble', () => {
    const clock = new TickClock();
    expect([16.4, 16.9, 16.6, 16.8].map((deltaMs) => clock.advance(deltaMs))).toEqual([1, 1, 1, 1]);
  });

  it('does not race to catch up after a stall', () => {
    expect(new TickClock().advance(60_000)).toBeLessThan(15);
  });
});
