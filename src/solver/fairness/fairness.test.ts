import { expect, it } from 'vitest';
import type { Level } from '../../level/level.ts';
import { playRun } from '../../replay/play.ts';
import { readRun } from '../../replay/run-text.ts';
import type { Run } from '../../replay/run.ts';
import { levelOf, pit } from '../test-levels.ts';
import { ease } from './ease.ts';
import { kindsUsed } from './kinds-used.ts';
import { mindlessWin } from './mindless.ts';
import { PlayedRoute } from './route.ts';
import { AMPLE, windowsOf } from './windows.ts';

const widthsOf = (level: Level, run: Run): number[] =>
  windowsOf(new PlayedRoute(level, run)).map(({ width }) => width);
const jumpAfter = (ticks: number): Run => readRun(`${ticks} R\n60 RJ\n120 R`);
const winningJumps = (level: Level): Run[] =>
  Array.from({ length: 70 }, (_, ticks) => jumpAfter(ticks)).filter(
    (run) => playRun(level, run).outcome === 'won',
  );

it('measures as many ticks as there are that win, from any one of them', () => {
  const runs = winningJumps(pit(7));
  expect(runs.length).toBeGreaterThan(1);
  expect(runs.length).toBeLessThan(AMPLE);
  for (const run of runs) expect(widthsOf(pit(7), run)).toEqual([runs.length]);
});

it('finds a short gap ample', () => {
  expect(widthsOf(pit(2), jumpAfter(36))).toEqual([AMPLE]);
});

it('allows for steering after a mistimed jump', () => {
  const level = levelOf(`
    ⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜
    🙂⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜🏁
    🟩🟩🟩🟩🟩🟩⬜⬜⬜🟩⬜⬜⬜🧊
    🟩🟩🟩🟩🟩🟩⬜⬜⬜🟩⬜⬜⬜🧊`);
  const hopAfter = (ticks: number): Run => readRun(`${ticks} R\n32 RJ\n20 -\n40 RJ\n30 R`);
  const blind = Array.from({ length: 70 }, (_, ticks) => playRun(level, hopAfter(ticks)));
  expect(blind.filter(({ outcome }) => outcome === 'won').length).toBeLessThan(AMPLE);
  expect(playRun(level, hopAfter(30)).outcome).toBe('won');
  expect(widthsOf(level, hopAfter(30))[0]).toBe(AMPLE);
});

it('trades a reckless leap for the gentle way', () => {
  const level = levelOf(`
    🙂⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜🏁
    🟩🟩🟩🟩🟩🟩⬜⬜⬜⬜⬜⬜⬜🧊🧊🧊🧊🧊
    ⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜
    ⬜⬜⬜⬜⬜🟫🟫🟫🟫🟫🟫⬜⬜⬜⬜⬜⬜⬜
    ⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜🟫🟫🟫⬜⬜⬜⬜`);
  const [reckless = jumpAfter(0)] = winningJumps(level);
  const eased = ease(level, reckless, { wanted: 12, steps: 100_000 });
  expect(Math.min(...widthsOf(level, reckless))).toBeLessThan(12);
  expect(Math.min(...widthsOf(level, eased))).toBeGreaterThanOrEqual(12);
  expect(playRun(level, eased).outcome).toBe('won');
});

it('knows when holding right is enough', () => {
  expect(mindlessWin(pit(0))).toMatchObject({ held: 0 });
  expect(mindlessWin(pit(3))?.held).toBeGreaterThan(0);
  expect(mindlessWin(levelOf('🔘⬜🙂⬜🏁\n🟩🟩🟩🟩🟩'))).toBeUndefined();
});

it('lists the kinds that a run uses and skips', () => {
  const level = levelOf(`
    🌀⬜🙂⬜⬜⬜🏁
    🟩🟩🟩🟩🧊🧊🟩`);
  expect(kindsUsed(level, readRun('60 R'))).toEqual({
    used: ['ice'],
    unused: ['spring'],
    moves: [],
  });
});
