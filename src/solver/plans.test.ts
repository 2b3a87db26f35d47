import { describe, expect, it } from 'vitest';
import { playRun } from '../replay/play.ts';
import { traceRun } from '../replay/trace.ts';
import { explainFailure } from './report.ts';
import { solve } from './solve.ts';
import { levelOf, pit } from './test-levels.ts';
import { readWaypoints } from './waypoints.ts';

const STACK = levelOf(`
    ⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜
    ⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜
    ⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜🏁⬜
    ⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜🧊🧊🧊🧊🧊
    ⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜🧊🧊🧊🧊🧊
    ⬜⬜⬜⬜⬜📦⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜🧊🧊🧊🧊🧊
    ⬜⬜⬜🟫🟫🟫🟫🟫⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜🧊🧊🧊🧊🧊
    🙂⬜⬜⬜⬜📦⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜🧊🧊🧊🧊🧊
    🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩`);

const KEY_IN_A_PIT = levelOf(`
    🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩
    🟩⬜⬜⬜⬜⬜⬜⬜⬜⬜🟩⬜⬜⬜⬜⬜⬜⬜⬜🟩
    🟩🙂⬜⬜🚩⬜⬜⬜⬜⬜🚪⬜⬜⬜⬜⬜⬜🏁⬜🟩
    🟩🟩🟩🟩🟩🧊⬜🧊🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩
    🟩🟩🟩🟩🟩🧊⬜🧊🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩
    🟩🧊🧊🧊🧊🧊⬜🧊🧊🧊🧊🧊🟩🟩🟩🟩🟩🟩🟩🟩
    🟩🧊⬜⬜⬜⬜⬜⬜⬜⬜⬜🧊🟩🟩🟩🟩🟩🟩🟩🟩
    🟩🧊⬜⬜⬜⬜⬜⬜⬜⬜⬜🧊🟩🟩🟩🟩🟩🟩🟩🟩
    🟩🧊⬜⬜⬜⬜⬜⬜⬜⬜⬜🧊🟩🟩🟩🟩🟩🟩🟩🟩
    🟩🧊⬜⬜⬜⬜⬜⬜⬜🔑⬜🧊🟩🟩🟩🟩🟩🟩🟩🟩
    🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩`);

const KEY_BEHIND_ITS_DOOR = `
    🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩
    🟩⬜⬜⬜⬜⬜⬜⬜⬜🟩⬜⬜⬜⬜⬜⬜⬜⬜⬜🟩
    🟩🙂⬜⬜⬜⬜⬜⬜⬜🚪⬜⬜⬜🔑⬜⬜⬜🏁⬜🟩
    🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩`;

const STEPS = 400_000;

it('stacks one crate on another, and pushes both to a wall', () => {
  expect(solve(STACK, { steps: STEPS, polish: 0 }).outcome).toBe('won');
});

it('goes back to the checkpoint with a key from a pit, but only if it may', () => {
  const { run } = solve(KEY_IN_A_PIT, { steps: STEPS, mayGiveUp: true });
  expect(playRun(KEY_IN_A_PIT, run)).toMatchObject({ outcome: 'won', deaths: 1 });
  expect(solve(KEY_IN_A_PIT, { steps: 20_000 }).outcome).toBe('not-found');
});

it('lures an enemy on to a switch that it cannot get at, away from the flag', () => {
  const level = levelOf(`
    🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩
    🟩⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜🚧⬜⬜⬜🟩
    🟩⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜🙂⬜⬜🚧⬜🏁⬜🟩
    🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩
    🟩⬜⬜⬜⬜⬜⬜⬜⬜🐒⬜⬜⬜⬜⬜⬜⬜⬜⬜🔘⬜🟩🟩🟩🟩🟩
    🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩`);
  expect(solve(level, { steps: 12_000, polish: 0 }).outcome).toBe('won');
});

describe('"impossible"', () => {
  it('is said of a gap that no jump crosses, with no search', () => {
    const solution = solve(pit(14));
    expect(explainFailure(solution)).toMatch(/^Impossible: a gap is too wide.*flag at 25,0\.$/);
    expect(solution.steps).toBe(0);
  });

  it('is said of a key behind its own door', () => {
    expect(explainFailure(solve(levelOf(KEY_BEHIND_ITS_DOOR)))).toBe(
      'Impossible: the way is locked, and no key can be reached for the door at 9,2.',
    );
  });

  it.each([
    ['a key on this side', KEY_BEHIND_ITS_DOOR.replace('🙂⬜', '🙂🔑')],
    ['a pennant, which fetches keys', KEY_BEHIND_ITS_DOOR.replace('🙂⬜', '🙂🎏')],
    ['a gap with a dash before it', `🙂⚡${'⬜'.repeat(14)}🏁\n🟩🟩${'⬜'.repeat(14)}🟩`],
    [
      'a gap with a long fall',
      `🙂\n🟩\n${'⬜\n'.repeat(30)}${'⬜'.repeat(16)}🏁\n${'⬜'.repeat(16)}🟩`,
    ],
  ])('is not said of %s', (_, rows) => {
    expect(solve(levelOf(rows), { steps: 1 }).outcome).not.toBe('impossible');
  });
});

describe('a waypoint', () => {
  const ROOM = levelOf(`
    ⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜
    🟩⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜
    🟩⬜📦⬜🙂🎏⬜⬜⬜⬜⬜🏁
    🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩`);
  const cuesBy = (via: string) => {
    const { run } = solve(ROOM, { via: readWaypoints(via, ROOM), steps: STEPS, polish: 0 });
    const cues: string[] = [];
    expect(traceRun(ROOM, run, ({ events }) => cues.push(...events)).outcome).toBe('won');
    return cues;
  };

  it.each([
    ['5,2! pennant@8,2 10,2~', 'throw'],
    ['crate@1,2', 'push'],
    ['[12J,30-]', 'jump'],
  ])('%s asks for a %s', (via, cue) => {
    expect(cuesBy('')).not.toContain(cue);
    expect(cuesBy(via)).toContain(cue);
  });

  it.each([
    ['bull@1,1', 'not in the level'],
    ['1,1=on', 'no thing starts'],
    ['[J]', 'like 12RJ'],
  ])('%s is refused', (via, why) => {
    expect(() => readWaypoints(via, ROOM)).toThrow(why);
  });
});
