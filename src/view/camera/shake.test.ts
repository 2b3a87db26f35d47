import { expect, test } from 'vitest';
import { Shake } from './shake.ts';

const reachAfter = (shake: Shake, seconds: number): number => {
  const { x, y } = shake.advance(seconds);
  return Math.hypot(x, y);
};

test('a shake dies away to exactly nothing', () => {
  const shake = new Shake();
  shake.start(0.3);
  expect(reachAfter(shake, 0)).toBeCloseTo(0.3);
  expect(reachAfter(shake, 0.3)).toBe(0);
});

test('a weak knock does not cut a strong one short', () => {
  const shake = new Shake();
  shake.start(0.4);
  shake.start(0.05);
  expect(reachAfter(shake, 0)).toBeCloseTo(0.4);
});
