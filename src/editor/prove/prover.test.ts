import { expect, it } from 'vitest';
import { audit } from '../../solver/audit/audit.ts';
import { solve } from '../../solver/solve.ts';
import { NO_ASSISTS } from '../../game/assists.ts';
import { readRun } from '../../replay/run-text.ts';
import { TWO_DOORS } from '../../solver/test-levels.ts';
import { Saves } from '../../storage/saves.ts';
import { Library } from '../library.ts';
import { withHeadStart } from '../model/head-start.ts';
import { TOOLS } from '../model/tools.ts';
import { dragOver, levelOf } from '../test-levels.ts';
import { Prover, type Search } from './prover.ts';

const LEVEL = levelOf('⬜⬜⬜⬜⬜⬜', '🙂⬜⬜⬜⬜🏁', '🟩🟩🟩🟩🟩🟩');
const WIN = readRun('90 R');
const STROLL = readRun('10 R');

function setUp(
  search: Search = async () => ({ outcome: 'won', run: WIN, missed: [] }),
  level = LEVEL,
) {
  const library = new Library(new Saves(undefined).myLevels, () => {});
  const draft = library.add(level);
  const dig = () => draft.doc.apply((state) => TOOLS.erase(state, dragOver([2, 2], [4, 2])));
  return {
    library,
    draft,
    dig,
    prover: new Prover(
      draft,
      { search, audit: async (one, { proof }) => audit(one, { proof }) },
      () => {},
    ),
  };
}

it("saves the solver's win as proof, and draws its route", async () => {
  const { prover, library } = setUp();
  await prover.prove();
  expect(prover.report).toMatchObject({ status: 'proven', trail: { won: true } });
  expect(library.latest().proof?.inputs).toEqual(WIN.inputs);
});

it('drops the proof on an edit that affects play, and has it again after an undo', () => {
  const { prover, draft, dig, library } = setUp();
  prover.review(WIN);
  draft.doc.change({ name: 'Renamed', theme: 'frost' });
  expect(draft.proof).toBe(WIN);
  dig();
  expect([draft.proof, prover.report, library.myLevels.list()[0]?.proof]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  draft.doc.undo();
  expect(draft.proof).toBe(WIN);
});

it('takes no proof from a win with extra help, or from the cursor', () => {
  const { prover, draft } = setUp();
  prover.review({ ...WIN, assists: { ...NO_ASSISTS, invincible: true } });
  prover.review(WIN, withHeadStart(LEVEL, { x: 3, y: 1 }));
  expect(prover.report?.trail?.won).toBe(true);
  expect(draft.proof).toBeUndefined();
});

it('marks deaths on a trail, which stays while the level is mended', () => {
  const { prover, draft, dig } = setUp();
  dig();
  prover.review(readRun('30 R\n60 -'));
  draft.doc.undo();
  expect(prover.report?.trail?.deaths).toHaveLength(1);
});

it('says what the solver did not reach, and can give it longer', async () => {
  const budgets: number[] = [];
  const { prover, draft } = setUp(async (_, { seconds }) => {
    budgets.push(seconds);
    return { outcome: 'not-found', run: STROLL, missed: [{ kind: 'flag', x: 5, y: 1 }] };
  });
  await prover.prove();
  await prover.searchLonger();
  expect(prover.report?.message).toContain('Not reached: Flag.');
  expect(budgets).toEqual([15, 60]);
  expect(draft.proof).toBeUndefined();
});

it('calls a search off when the level changes under it', async () => {
  const signals: AbortSignal[] = [];
  const { prover, dig } = setUp(async (_, { signal }) => {
    signals.push(signal);
    return { outcome: 'won', run: WIN, missed: [] };
  });
  const proving = prover.prove();
  dig();
  await proving;
  expect([signals[0]?.aborted, prover.report]).toEqual([true, undefined]);
});

it('asks for a flag instead of searching without one', async () => {
  const { prover } = setUp(undefined, levelOf('🙂', '🟩'));
  await prover.prove();
  expect(prover.report?.message).toContain('Place a flag');
});

it('draws the run that leads to a dead end', async () => {
  const { prover } = setUp(undefined, TWO_DOORS);
  prover.review(solve(TWO_DOORS).run);
  await prover.audit();
  expect(prover.report).toMatchObject({ status: 'dead-end', trail: { won: false } });
});
