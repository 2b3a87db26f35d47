import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { traceRun } from '../replay/trace.ts';
import { solve } from './solve.ts';
import { levelOf } from './test-levels.ts';

const FOLDER = 'showcase/puzzles';
const read = (name) => readFileSync(`${FOLDER}/${name}`, 'utf8');

it.each(readdirSync(FOLDER).filter((file) => file.endsWith('.bw')))(
  '%s is not solved without its pennant',
  (name) => {
    expect(
      solve(levelOf(read(name).replace('🎏', '⬜')), { steps: 12_000, polish: 0 }).outcome,
    ).toBe('not-found');
  },
);

describe('the solver uses the pennant', () => {
  it.each([
    ['one-rung-ladder', ['stick', 'recall']],
    ['the-long-way-down', ['sail']],
    ['doorstop', ['plant', 'recall', 'stick']],
    ['bowling', ['knock']],
  ])('in %s', (name, uses) => {
    const level = levelOf(read(`${name}.bw`));
    const events = [];
    const { run } = solve(level, { steps: 100_000, polish: 0 });
    expect(traceRun(level, run, (frame) => events.push(...frame.events)).outcome).toBe('won');
    expect(events).toEqual(expect.arrayContaining(uses));
  });
});
