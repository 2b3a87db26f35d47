import { expect, it } from 'vitest';
import { Button } from '../game/buttons.ts';
import { ButtonLatch } from './button-latch.ts';

const { Left, Right, Jump } = Button;
const ticks = (latch: ButtonLatch, count: number) =>
  Array.from({ length: count }, () => latch.sample());

it('gives a press that is over before the tick to exactly that tick', () => {
  const latch = new ButtonLatch();
  latch.hold('Space', Jump);
  latch.hold('Space', 0);
  expect(ticks(latch, 2)).toEqual([Jump, 0]);
});

it('shows a release that falls between two ticks, so the second press counts', () => {
  const latch = new ButtonLatch();
  latch.hold('Space', Jump);
  latch.sample();
  latch.hold('Space', 0);
  latch.hold('Space', Jump);
  expect(ticks(latch, 3)).toEqual([0, Jump, Jump]);
});

it('holds a button until its last source lets go', () => {
  const latch = new ButtonLatch();
  latch.hold('KeyD', Right);
  latch.hold('ArrowRight', Right);
  latch.hold('KeyD', 0);
  expect(ticks(latch, 2)).toEqual([Right, Right]);
});

it('follows the newer of left and right', () => {
  const latch = new ButtonLatch();
  latch.hold('KeyD', Right);
  latch.hold('KeyA', Left);
  expect(latch.sample()).toBe(Left);
  latch.hold('KeyA', 0);
  expect(latch.sample()).toBe(Right);
});

it('carries a held direction out of a menu, but not the press that closed it', () => {
  const latch = new ButtonLatch();
  latch.hold('b15', Right);
  latch.hold('b0', Jump);
  latch.keepDirections();
  expect(latch.sample()).toBe(Right);
});
