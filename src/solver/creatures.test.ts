import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { traceRun } from '../replay/trace.ts';
import { solve } from './solve.ts';
import { levelOf } from './test-levels.ts';

/** Each room in `showcase/creatures` is named for its creature, and cannot be won without this cue. */
const NEEDS = {
  guard: 'stun',
  thief: 'steal',
  crawler: 'stun',
  dropper: 'slam',
  swimmer: 'puff',
  spook: 'puff',
  bull: 'mount',
  turtle: 'kick',
  sheep: 'puff',
  blower: 'sail',
  bomb: 'explode',
  mimic: 'switch',
};

it.each(Object.entries(NEEDS))('the solver wins the room of the %s', (kind, cue) => {
  const level = levelOf(readFileSync(`showcase/creatures/${kind}.bw`, 'utf8'));
  const { outcome, run } = solve(level, { steps: 60_000, polish: 0 });
  expect(outcome).toBe('won');
  const cues = [];
  traceRun(level, run, ({ events }) => cues.push(...events));
  expect(cues).toContain(cue);
});
