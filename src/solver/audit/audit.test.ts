import { expect, it } from 'vitest';
import { solve } from '../solve.ts';
import { levelOf, TWO_DOORS } from '../test-levels.ts';
import { audit } from './audit.ts';

const WRONG_DOOR = levelOf(`
  🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩
  💎⬜🚪⬜🙂⬜🔑⬜⬜⬜⬜🚪🏁
  🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩`);

it('finds a key spent on the wrong door, and gives a run that leads there', () => {
  const { deadEnds, complete } = audit(WRONG_DOOR, { rules: 1 });
  expect(complete).toBe(true);
  expect(deadEnds.map(({ reason }) => reason)).toEqual([
    expect.stringContaining('the door at 2,1 is opened'),
  ]);
  const [{ run }] = deadEnds;
  expect(run.rules).toBe(1);
  expect(solve(WRONG_DOOR, { after: run }).outcome).toBe('impossible');
});

it('finds none there under rules that give the key back', () => {
  expect(audit(WRONG_DOOR)).toMatchObject({ deadEnds: [], complete: true });
});

it('finds one that a checkpoint has made last', () => {
  expect(audit(TWO_DOORS).deadEnds[0]?.reason).toMatch(/checkpoint at 0,1.*door at 11,1/);
});

it('finds a crate that is left on the wrong plate', () => {
  const level = levelOf(`
    define: 🟪 = 🔲 channel=other
    🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩
    🟩⬜⬜⬜⬜⬜⬜⬜⬜⬜🟩⬜⬜🚧⬜🟩
    🟩⬜⬜🙂⬜📦⬜⬜⬜⬜⬜⬜⬜🚧🏁🟩
    🟩🟪🟩🟩🟩🟩🟩🟩🔲🟩🟩🟩🟩🟩🟩🟩
    🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩`);
  expect(
    audit(level, { rules: 1, stepsToWin: 8000, maxDeadEnds: 1 }).deadEnds[0]?.reason,
  ).toContain('the crate from 5,2 is on the plate at 1,3');
});

it('says that it did not finish when it is stopped', () => {
  expect(audit(WRONG_DOOR, { mayGoOn: () => false })).toEqual({
    deadEnds: [],
    states: 0,
    complete: false,
  });
});
