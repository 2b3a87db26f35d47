import { expect, test } from 'vitest';
import { FIXED_STEPS, QualityGovernor, type QualityStep } from './quality.ts';

const REFRESH_MS = 1000 / 60;

/** Plays on a machine whose frames take this long, and gives each step that the governor moved to. */
function play(
  governor: QualityGovernor,
  seconds: number,
  cost: (step: QualityStep, frame: number) => number,
): QualityStep[] {
  const moves: QualityStep[] = [];
  for (let elapsed = 0, frame = 0; elapsed < seconds * 1000; frame++) {
    const { step } = governor;
    const ms = Math.max(REFRESH_MS, cost(step, frame));
    governor.record(ms);
    elapsed += ms;
    if (governor.step !== step) moves.push(governor.step);
  }
  return moves;
}

const byPixels =
  (fullMs: number) =>
  ({ resolution }: QualityStep) =>
    fullMs * resolution ** 2;

test('a fast machine stays at full quality, hitches and all', () => {
  expect(play(new QualityGovernor(), 60, (_, frame) => (frame % 100 === 0 ? 400 : 5))).toEqual([]);
});

test('a slow machine reaches a smooth step within two seconds', () => {
  const governor = new QualityGovernor();
  play(governor, 2, byPixels(45));
  expect(governor.step).toEqual({ resolution: 0.6, effects: true });
});

test('so does one whose frames cost much besides their pixels', () => {
  const governor = new QualityGovernor();
  const cost = (step: QualityStep) => 13 + byPixels(20)(step);
  play(governor, 2, cost);
  expect(governor.step).toEqual({ resolution: 0.5, effects: true });
  expect(play(governor, 10, cost)).toEqual([]);
});

test('the next visit starts where this one settled, whatever else is stored', () => {
  const memory = { step: 0 };
  play(new QualityGovernor(memory), 4, byPixels(45));
  const next = new QualityGovernor(memory);
  expect(next.step.resolution).toBe(0.6);
  expect(play(next, 10, byPixels(45))).toEqual([]);
  for (const step of [NaN, -1, 1.5, 99])
    expect(new QualityGovernor({ step }).step).toBe(FIXED_STEPS.high);
});

test('effects go only after all the resolution has', () => {
  const moves = play(new QualityGovernor(), 20, byPixels(200));
  expect(moves.at(-1)).toBe(FIXED_STEPS.low);
  expect(moves.filter(({ effects }) => !effects)).toHaveLength(1);
});

test('it climbs back once the machine is free again', () => {
  const governor = new QualityGovernor();
  play(governor, 5, byPixels(100));
  play(governor, 30, () => 5);
  expect(governor.step).toBe(FIXED_STEPS.high);
});

test('between two steps it does not flicker', () => {
  const governor = new QualityGovernor();
  play(governor, 30, byPixels(33));
  expect(play(governor, 300, byPixels(33)).length).toBeLessThanOrEqual(4);
});

test('a machine that is too slow at every step stays at the lowest', () => {
  const governor = new QualityGovernor();
  play(governor, 20, () => 80);
  expect(governor.step).toBe(FIXED_STEPS.low);
});

test('a screen held to 30 Hz gets full quality back, and keeps it', () => {
  const governor = new QualityGovernor();
  play(governor, 10, () => 33.3);
  expect(governor.step).toBe(FIXED_STEPS.high);
  expect(play(governor, 60, () => 33.3)).toEqual([]);
});
