import { expect, it } from 'vitest';
import { Viewport } from './viewport.ts';

function viewportOn(width: number, height: number): Viewport {
  const viewport = new Viewport(() => ({ width, height }));
  viewport.measure({ width: 1000, height: 700 }, { left: 100, top: 50, right: 1000, bottom: 550 });
  viewport.frame({ x: 2, y: height - 2 });
  return viewport;
}

it('fits a small level between the panels', () => {
  const { left, top, right, bottom } = viewportOn(30, 13).visible;
  expect([left < 0, top < 0, right > 30, bottom > 13]).toEqual([true, true, true, true]);
});

it('opens a long level at its start, near enough to paint', () => {
  const { left, right } = viewportOn(2000, 13).visible;
  expect([left < 0, right < 50]).toEqual([true, true]);
});

it('zooms about the pointer', () => {
  const viewport = viewportOn(30, 13);
  const pointer = { x: 400, y: 300 };
  const { x, y } = viewport.toTiles(pointer);
  viewport.zoomBy(2, pointer);
  expect(viewport.toTiles(pointer)).toEqual({ x: expect.closeTo(x), y: expect.closeTo(y) });
});

it('cannot be panned away from the level', () => {
  const viewport = viewportOn(30, 13);
  viewport.pan({ x: -1e6, y: 1e6 });
  expect([viewport.visible.left < 30, viewport.visible.bottom > 0]).toEqual([true, true]);
});
