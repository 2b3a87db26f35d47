import { describe, expect, it } from 'vitest';
import { CATALOGUE } from '../game/catalogue.ts';
import { hashLevel } from '../level/hash.ts';
import { readLevel } from '../level/read.ts';
import { writeLevel } from '../level/write.ts';
import { Attempt } from './attempt.ts';
import { playRun } from './play.ts';
import { readRun, writeRun } from './run-text.ts';
import { traceRun } from './trace.ts';

const GRID = '🙂⬜🔺⬜🏁\n🟩🟩🟩🟩🟩';
const levelOf = (text) => readLevel(text, CATALOGUE).level;
const RUN =
  'rules: 2\nplayers: 2\npartner-assist: speed=1 invincible=true air-jumps=0\n5 J -\n40 - R\n';

describe('a level for two', () => {
  it('keeps its header when written, and has a hash of its own', () => {
    const level = levelOf(`players: 2\n${GRID}`);
    expect(levelOf(writeLevel(level, CATALOGUE)).players).toBe(2);
    expect(hashLevel(level, CATALOGUE)).not.toBe(hashLevel(levelOf(GRID), CATALOGUE));
  });

  it('refuses another number, and leaves a title that only starts with the word', () => {
    expect(() => levelOf(`players: 3\n${GRID}`)).toThrow('Line 1: players must be 1 or 2');
    expect(levelOf(`Players: unite\n${GRID}`)).toMatchObject({
      name: 'Players: unite',
      players: 1,
    });
  });
});

describe('a run of two', () => {
  it('is written as it was read', () => {
    expect(writeRun(readRun(RUN))).toBe(RUN);
  });

  it('is won by player two, with its own assists, and resumes to the same state', () => {
    const [level, run] = [levelOf(GRID), readRun(RUN)];
    const result = playRun(level, run);
    expect(result).toMatchObject({ outcome: 'won', deaths: 0 });
    expect(playRun(level, Attempt.resume(level, run).toRun())).toEqual(result);
  });

  it('traces both heroes', () => {
    const frames = [];
    traceRun(levelOf(GRID), readRun('players: 2\n3 J R'), (frame) => frames.push(frame));
    expect(frames[2]).toMatchObject({ x: 0.5, grounded: false, partner: { y: 1, grounded: true } });
  });

  it.each([
    ['players: 2\n30 R', /Line 2: .*a column of buttons for each player/],
    ['players: 2\n30 R L J', /Line 2: .*a column of buttons for each player/],
    ['players: 2\n30 Q R', /Line 2: "Q" is not a button/],
    ['players: 3', /players must be 1 or 2/],
    ['30 R L\nplayers: 2', /Line 2: players must come before/],
    ['partner-assist: invincible', /needs "players: 2"/],
  ])('refuses %j', (text, message) => {
    expect(() => readRun(text)).toThrow(message);
  });
});
