import { expect, it } from 'vitest';
import { level } from '../../playground.ts';

it.each([
  ['ahead=2', [3.5, 5.5]],
  ['ahead=2 behind=1 facing=right', [4.5, 7.5]],
])('a walker with %s keeps to its range', (fields, [left, right]) => {
  const game = level(`define: ❓ = 🐌 ${fields}\n🙂⬜⬜⬜⬜❓⬜⬜⬜⬜\n🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩`);
  const places = Array.from({ length: 300 }, () => game.play('1 -').the('walker').x);
  expect([Math.min(...places), Math.max(...places)]).toEqual([
    expect.closeTo(left, 1),
    expect.closeTo(right, 1),
  ]);
});
