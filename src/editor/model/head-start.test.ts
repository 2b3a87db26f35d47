import { expect, it } from 'vitest';
import { playRun } from '../../replay/play.ts';
import { readRun } from '../../replay/run-text.ts';
import { levelOf, linesOf } from '../test-levels.ts';
import { withHeadStart } from './head-start.ts';

const from = (x: number, ...lines: string[]) =>
  withHeadStart(levelOf(...lines, '🟩'.repeat(12)), { x, y: 0 });
const walk = (level) => playRun(level, readRun('rules: 2\n200 R')).outcome;

it('starts above the ground and things at the cursor, or else below them', () => {
  const level = levelOf('🙂⬜🟩🟩', '🟩🟡⬜🟩', '🟩🟩🟩🟩');
  expect(linesOf(withHeadStart(level, { x: 1, y: 2 }))[0]).toBe('⬜🙂🟩🟩');
  expect(linesOf(withHeadStart(level, { x: 2, y: 0 }))[1]).toBe('🟩🟡🙂🟩');
  expect(withHeadStart(level, { x: 3, y: 1 })).toBe(level);
});

it('has the keys, power-ups and switches of the way there, and so can win', () => {
  const level = from(6, '🙂🔘⚡🔑🟡⬜⬜⬜🚧🚪⬜🏁');
  expect(level.carried).toEqual([2, 3].map((x) => ({ x, y: 0 })));
  expect(walk(level)).toBe('won');
});

it('has used a key on each door that it has passed', () => {
  const level = from(4, '🙂🔑🚪⬜⬜⬜🚪⬜⬜⬜⬜🏁');
  expect(linesOf(level)[0]).toBe('⬜⬜⬜⬜🙂⬜🚪⬜⬜⬜⬜🏁');
  expect(level.carried).toBeUndefined();
});

it('leaves shut a gate that needs a switch further on, and shuts one that a switch closes', () => {
  const all = from(2, 'define: ⛔ = gate needs=all', '🙂🔘⬜🔘⛔🏁');
  expect(linesOf(all)[1]).toMatch(/^⬜⬜🙂🔘⛔🏁/);
  const closing = from(2, 'define: ⛔ = gate inverted=true', '🙂🔘⬜⬜⛔🏁');
  expect(closing.definitions.map(({ overrides }) => overrides)).toEqual([{ channel: 'shut' }]);
});
