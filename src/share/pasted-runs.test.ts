import { expect, it } from 'vitest';
import { CATALOGUE } from '../game/catalogue.ts';
import { readLevel } from '../level/read.ts';
import { readRun } from '../replay/run-text.ts';
import { writeCode } from './code.ts';
import { readPasted } from './pasted.ts';

const GRID = '🙂⬜🏁\n🟩🟩🟩';
const codeOf = (grid, run) =>
  writeCode({ level: readLevel(grid, CATALOGUE).level, run: readRun(run) });
const lengthsIn = ({ run, moreRuns }) => [run, ...moreRuns].map(({ inputs }) => inputs.length);

it('takes a run for two under a level without making the level one for two', () => {
  const { level, run } = readPasted(`${GRID}\nrules: 2\nplayers: 2\n30 - R`);
  expect([level.players, run.players, run.inputs.length]).toEqual([1, 2, 30]);
});

it('reads runs that are pasted one under another, and says on which line one is bad', () => {
  const pasted = readPasted('name: Ann\nrules: 2\n5 R\n\nname: Bo\n7 R\nrules: 2\n9 R');
  expect(lengthsIn(pasted)).toEqual([5, 7, 9]);
  expect(pasted.moreRuns[0].name).toBe('Bo');
  expect(() => readPasted('rules: 2\n5 R\nrules: 2\n7 Z')).toThrow('Line 4');
});

it('takes each run of several codes once, and warns of a code for another level', () => {
  const [first, second] = [codeOf(GRID, '5 R'), codeOf(GRID, '7 R')];
  const pasted = readPasted(
    [first, first, second.slice(0, 30), second, codeOf('🙂🏁', '9 R')].join('\n'),
  );
  expect(lengthsIn(pasted)).toEqual([5, 7]);
  expect(pasted.warnings).toEqual(['A code was left out. It is for another level.']);
});
