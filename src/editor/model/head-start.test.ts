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
  expect(level.carried).toEqual([1, 2, 3].map((x) => ({ x, y: 0 })));
  expect(walk(level)).toBe('won');
});

it('has used a key on each door that it has passed', () => {
  const level = from(4, '🙂🔑🚪⬜⬜⬜🚪⬜⬜⬜⬜🏁');
  expect(linesOf(level)[0]).toBe('⬜⬜⬜⬜🙂⬜🚪⬜⬜⬜⬜🏁');
  expect(level.carried).toBeUndefined();
});

it.each([
  ['that is further on', '🙂⬜⬜⬜🚧🔘🏁'],
  ['that is timed', 'define: ⏰ = switch seconds=9\n🙂⏰⬜⬜🚧🏁'],
])('has not pressed a switch %s', (_, text) => {
  expect(walk(from(3, text))).not.toBe('won');
});
