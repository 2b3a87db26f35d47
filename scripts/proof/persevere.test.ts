import { expect, it } from 'vitest';
import { playRun } from '../../src/replay/play.ts';
import { solve } from '../../src/solver/solve.ts';
import { levelOf, pit } from '../../src/solver/test-levels.ts';
import { persevere } from './persevere.ts';

const impatient = { steps: 200_000, patience: 1000, polish: 0 };

it('goes on from checkpoint to checkpoint, where one search gives up', () => {
  const level = levelOf(`🙂${`${'⬜'.repeat(29)}🚩`.repeat(15)}🏁\n${'🟩'.repeat(452)}`);
  expect(solve(level, impatient).outcome).toBe('not-found');
  expect(playRun(level, persevere(level, impatient).run)).toMatchObject({
    outcome: 'won',
    deaths: 0,
  });
});

it('stops long before its steps are spent, if trying again gets no further', () => {
  const { outcome, steps } = persevere(pit(9), impatient);
  expect(outcome).toBe('not-found');
  expect(steps).toBeLessThan(impatient.steps / 4);
});
