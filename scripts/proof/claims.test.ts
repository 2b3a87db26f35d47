import { expect, it } from 'vitest';
import { LATEST_RULES } from '../../src/game/rules/rulesets.ts';
import { readRun } from '../../src/replay/run-text.ts';
import { levelOf } from '../../src/solver/test-levels.ts';
import { checkpointsOf, shows } from './claims.ts';

const level = levelOf(`
  🟡⬜🙂⬜🚩⬜⬜⬜🏁
  🟩🟩🟩🟩🟩🟩🟩🟩🟩`);
const [respawn] = checkpointsOf(level);

it.each([
  { run: '90 R', claim: {}, holds: true },
  { run: '9 R', claim: {}, holds: false },
  { run: '90 R', claim: { all: true }, holds: false },
  { run: '20 L,90 R', claim: { all: true }, holds: true },
  { run: '20 R,1 K,120 R', claim: {}, holds: false },
  { run: '20 R,1 K,120 R', claim: { respawn }, holds: true },
  { run: '1 K,120 R', claim: { respawn }, holds: false },
  { run: '90 R', claim: { respawn }, holds: false },
])('judges $run against $claim', ({ run, claim, holds }) => {
  expect(shows(level, readRun(`rules: ${LATEST_RULES},${run}`.replaceAll(',', '\n')), claim)).toBe(
    holds,
  );
});

it('takes no run under older rules as a proof', () => {
  expect(shows(level, readRun('rules: 1\n90 R'), {})).toBe(false);
});
