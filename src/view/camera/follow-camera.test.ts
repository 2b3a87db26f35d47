import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Size } from '../geometry.ts';
import { FollowCamera, type Subject } from './follow-camera.ts';
import { viewOf, type Shot } from './framing.ts';

const WINDOW = { width: 1280, height: 720 };
const LEVEL = { width: 300, height: 200 };
const STANDING: Subject = { x: 100, y: 100, vx: 0, vy: 0, settled: true };

/** Starts on a standing hero, then follows them through a motion. */
function film(seconds: number, motion: (time: number) => Partial<Subject>, fps = 60): Shot[] {
  const camera = new FollowCamera();
  return Array.from({ length: seconds * fps + 1 }, (_, frame) => {
    const hero = { ...STANDING, ...(frame > 0 && motion(frame / fps)) };
    return camera.follow(hero, WINDOW, LEVEL, 1 / fps);
  });
}

const NO_SHOT: Shot = { x: NaN, y: NaN, zoom: NaN };
const first = (shots: Shot[]): Shot => shots[0] ?? NO_SHOT;
const last = (shots: Shot[]): Shot => shots.at(-1) ?? NO_SHOT;
const running = (vx: number) => (time: number) => ({ x: 100 + vx * time, vx });

test('it looks ahead of a running hero, either way', () => {
  expect(last(film(3, running(9))).x).toBeGreaterThan(127 + 2);
  expect(last(film(3, running(-9))).x).toBeLessThan(73 - 2);
});

test('it eases to a new place and does not overshoot', () => {
  const xs = film(2, () => ({ x: 103 })).map(({ x }) => x);
  expect(xs[1]).toBeLessThan(100.5);
  expect(Math.max(...xs)).toBeLessThanOrEqual(103);
  expect(xs.at(-1)).toBeCloseTo(103);
});

test('a jump does not move it', () => {
  const shots = film(1, (time) => ({
    y: 100 - 14.8 * time * (1 - time),
    vy: 14.8 * (2 * time - 1),
    settled: time === 1,
  }));
  for (const { y } of shots) expect(y).toBeCloseTo(first(shots).y);
});

test('it rises once the hero lands higher up', () => {
  const shots = film(3, () => ({ y: 97 }));
  expect(last(shots).y).toBeCloseTo(first(shots).y - 3);
});

test('it shows more below a falling hero than above', () => {
  const shots = film(2, (time) => ({ y: 100 + 22 * time, vy: 22, settled: false }));
  expect(last(shots).y).toBeGreaterThan(144);
});

test('the frame rate hardly changes its path', () => {
  const reached = (fps: number): number => last(film(1, running(9), fps)).x;
  expect(Math.abs(reached(30) - reached(240))).toBeLessThan(0.2);
});

test('it holds all of an arena in the picture, even in a narrow window', () => {
  const phone = { width: 390, height: 844 };
  const hero = { ...STANDING, vx: -9, arena: { left: 99, right: 120 } };
  const camera = new FollowCamera();
  camera.follow(STANDING, phone, LEVEL, 0);
  const { left, right } = viewOf(camera.follow(hero, phone, LEVEL, 1), phone);
  expect(left).toBeLessThan(99);
  expect(right).toBeGreaterThan(120);
});

test('after a cut it starts on the hero', () => {
  const camera = new FollowCamera();
  camera.follow(STANDING, WINDOW, LEVEL, 0);
  camera.cut();
  expect(camera.follow({ ...STANDING, x: 104 }, WINDOW, LEVEL, 0).x).toBe(104);
});

test('it follows a hero out of the open top, but not down a pit', () => {
  const viewAt = (y: number) => viewOf(last(film(2, () => ({ y, settled: false }))), WINDOW);
  expect(viewAt(-5).top).toBeLessThanOrEqual(-6 + 1e-9);
  expect(viewAt(205).bottom).toBeCloseTo(200);
});

test('in any window it keeps the hero in view and the view in the level', () => {
  const size = (min: number, max: number): fc.Arbitrary<Size> =>
    fc.record({ width: fc.integer({ min, max }), height: fc.integer({ min, max }) });
  const share = fc.double({ min: 0, max: 1, noNaN: true });
  const speed = fc.integer({ min: -40, max: 40 });
  const moves = fc.array(fc.tuple(share, share, speed, speed, fc.boolean()), { minLength: 1 });
  const property = fc.property(size(300, 3000), size(41, 200), moves, (window, level, path) => {
    const camera = new FollowCamera();
    for (const [across, down, vx, vy, settled] of path) {
      const hero = { x: across * level.width, y: 1 + down * (level.height - 1), vx, vy, settled };
      const view = viewOf(camera.follow(hero, window, level, 1 / 60), window);
      const margins = [
        [0, view.left, hero.x, view.right, level.width],
        [0, view.top, hero.y - 1, hero.y, view.bottom, level.height],
      ].flatMap((order) => order.slice(1).map((value, i) => value - (order[i] ?? NaN)));
      expect(Math.min(...margins)).toBeGreaterThan(-1e-9);
    }
  });
  fc.assert(property, { seed: 1 });
});
