import { expect, it } from 'vitest';
import { Button } from '../../game/buttons.ts';
import { heroOf } from '../../game/hero/hero.ts';
import { createWorld, step } from '../../game/simulation.ts';
import type { Point } from '../../level/level.ts';
import { levelOf } from '../test-levels.ts';
import { jumpPowersIn, measureJump } from './reach.ts';

const heightOf = (arc: Point[]): number => -Math.min(...arc.map(({ y }) => y));
const lengthOf = (arc: Point[]): number => Math.max(...arc.map(({ x }) => x));

function getsOverWall(height: number): boolean {
  const wall = Array<string>(height - 1).fill('⬜'.repeat(12) + '🟩');
  const world = createWorld(levelOf(...wall, '🙂' + '⬜'.repeat(11) + '🟩', '🟩'.repeat(16)));
  const { box } = heroOf(world);
  for (let tick = 0; tick < 180; tick++)
    step(world, Button.Right | (box.x > 9.5 ? Button.Jump : 0));
  return box.x > 12;
}

it('rises above the walls that a jump clears, and no others', () => {
  const highest = Math.floor(heightOf(measureJump([])));
  expect([getsOverWall(highest), getsOverWall(highest + 1)]).toEqual([true, false]);
});

it.each(['high-jump', 'double-jump'])('goes higher and further with %s', (power) => {
  const [plain, powered] = [measureJump([]), measureJump([power])];
  expect(heightOf(powered)).toBeGreaterThan(heightOf(plain) + 1);
  expect(lengthOf(powered)).toBeGreaterThan(lengthOf(plain));
});

it('takes the power-ups that the level offers', () => {
  expect(jumpPowersIn(levelOf('🙂🎈🟡'))).toEqual(['double-jump']);
});
