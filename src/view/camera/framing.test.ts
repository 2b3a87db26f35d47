import fc from 'fast-check';
import { expect, test } from 'vitest';
import { roamingRoom, viewOf, zoomFor } from './framing.ts';

const LARGE = { width: 200, height: 100 };
const WIDE = { width: 1280, height: 720 };

test('a 16:9 window shows 26 columns, whatever its size', () => {
  expect(1280 / zoomFor(WIDE, LARGE)).toBeCloseTo(26);
  expect(3840 / zoomFor({ width: 3840, height: 2160 }, LARGE)).toBeCloseTo(26);
});

test('a phone held upright shows at least 13 columns', () => {
  expect(390 / zoomFor({ width: 390, height: 844 }, LARGE)).toBeGreaterThanOrEqual(13);
});

test('no window shows more than 40 columns or 30 rows', () => {
  const length = fc.integer({ min: 1, max: 8000 });
  const property = fc.property(length, length, (width, height) => {
    const zoom = zoomFor({ width, height }, LARGE);
    expect(width / zoom).toBeLessThan(40.001);
    expect(height / zoom).toBeLessThan(30.001);
  });
  fc.assert(property, { seed: 1 });
});

test('a small level is shown closer, but a tower is not', () => {
  const usual = zoomFor(WIDE, LARGE);
  expect(1280 / zoomFor(WIDE, { width: 20, height: 8 })).toBeCloseTo(20);
  expect(zoomFor(WIDE, { width: 3, height: 2 })).toBeCloseTo(usual * 1.5);
  expect(zoomFor(WIDE, { width: 10, height: 80 })).toBe(usual);
});

test('a level smaller than the view is centred, and stands on the bottom edge', () => {
  const room = roamingRoom({ width: 26, height: 14 }, { width: 10, height: 6 });
  expect(room).toEqual({ left: 5, right: 5, top: -1, bottom: -1 });
});

test('held upright, a low level stands clear of the thumbs', () => {
  const { bottom } = roamingRoom({ width: 13, height: 28 }, { width: 100, height: 15 });
  expect(viewOf({ x: 0, y: bottom, zoom: 1 }, { width: 13, height: 28 }).bottom).toBe(22);
});
