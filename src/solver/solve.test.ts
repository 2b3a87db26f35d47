import { expect, it } from 'vitest';
import { Button } from '../game/buttons.ts';
import { createWorld } from '../game/simulation.ts';
import { playRun } from '../replay/play.ts';
import { readRun } from '../replay/run-text.ts';
import { holdsOf } from '../replay/run.ts';
import { fromCheckpoint } from './from-checkpoint.ts';
import { Polisher } from './polish/polisher.ts';
import { explainFailure } from './report.ts';
import { Simulator } from './simulator.ts';
import { solve } from './solve.ts';
import { levelOf, pit } from './test-levels.ts';
import { readWaypoints, waypointsIn } from './waypoints.ts';

const YARD = levelOf(`
    💎⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜
    🟩⬜⬜⬜⬜🟡⬜⬜⬜⬜⬜
    🟩🟡⬜🙂⬜⬜⬜🚩⬜⬜🏁
    🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩`);

it('presses nothing that it need not', () => {
  const holds = [...holdsOf(solve(YARD).run.inputs)];
  expect(holds.map(({ buttons }) => buttons)).toEqual([Button.Right]);
});

it('collects everything when asked', () => {
  expect(playRun(YARD, solve(YARD, { all: true }).run)).toMatchObject({
    outcome: 'won',
    coins: 2,
    gems: 1,
  });
});

it('passes through waypoints', () => {
  expect(playRun(YARD, solve(YARD, { via: [{ x: 0, y: 0 }] }).run).gems).toBe(1);
});

it('reads waypoints from comments, and refuses bad ones', () => {
  const level = { ...YARD, comments: ['via: 1,2 3,0', 'via-all: 5,1', 'via: 4,2'] };
  expect(waypointsIn(level, 'via')).toEqual(readWaypoints('1,2 3,0 4,2', YARD));
  expect(waypointsIn(level, 'via-all')).toEqual([{ x: 5, y: 1 }]);
  expect(() => readWaypoints('1;2', YARD)).toThrow('like 12,7');
  expect(() => readWaypoints('11,0', YARD)).toThrow('outside the level');
});

it('goes on from the last checkpoint of a run', () => {
  const after = fromCheckpoint(readRun('32 R'));
  const { run, from } = solve(YARD, { after });
  expect(run.inputs.slice(0, after.inputs.length)).toEqual(after.inputs);
  expect(playRun(YARD, run)).toMatchObject({ outcome: 'won', deaths: 1 });
  expect(run.inputs.length - from).toBeLessThan(25);
});

it('gives the same answer for the same work every time', () => {
  expect(solve(YARD, { all: true })).toEqual(solve(YARD, { all: true }));
});

it('says how far it got, and claims no more than "not found"', () => {
  const solution = solve(pit(9), { steps: 20_000 });
  expect(solution.outcome).toBe('not-found');
  expect(solution.furthest.x).toBeGreaterThan(5);
  expect(explainFailure(solution)).toMatch(
    /^Not found in the time allowed.*Not reached: flag at 20,0\.$/,
  );
});

it('names the coin that it could not collect', () => {
  const { outcome, missed } = solve(
    levelOf(`
    🟩🟩🟩⬜⬜⬜⬜
    🟩🟡🟩🙂⬜⬜🏁
    🟩🟩🟩🟩🟩🟩🟩`),
    { all: true, steps: 20_000 },
  );
  expect(outcome).toBe('not-found');
  expect(missed).toEqual([{ kind: 'coin', x: 1, y: 1 }]);
});

it('says "impossible" of a flag that is walled in or missing', () => {
  expect(
    explainFailure(
      solve(
        levelOf(`
    ⬜⬜🟩🟩🟩
    🙂⬜🟩🏁🟩
    🟩🟩🟩🟩🟩`),
      ),
    ),
  ).toBe('Impossible: solid terrain seals off the flag at 3,1.');
  expect(explainFailure(solve(levelOf('🙂\n🟩')))).toBe('Impossible: the level has no flag.');
});

it('stops when told to', () => {
  const reports: number[] = [];
  const { outcome, steps } = solve(pit(9), { mayGoOn: (done) => reports.push(done) < 3 });
  expect(outcome).toBe('not-found');
  expect(reports).toHaveLength(3);
  expect(steps - Math.max(...reports)).toBeLessThan(500);
});

it('polishes away a hop and a wiggle, but not the jump that is needed', () => {
  const level = pit(3);
  const fussy = readRun('4 J\n30 -\n8 R\n8 L\n30 R\n30 RJ\n90 R');
  const sim = new Simulator(createWorld(level));
  const inputs = new Polisher(sim, fussy.inputs, () => sim.progress.won).polish(() => true);
  expect(
    [...holdsOf(inputs)].filter(({ buttons }) => buttons & (Button.Jump | Button.Left)),
  ).toHaveLength(1);
  expect(playRun(level, { ...fussy, inputs }).outcome).toBe('won');
});
