import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { Chunks } from './chunks.ts';

const STEPS = 10;
let steps: number;
let chunks: Chunks<'ground'>;

const columns = (left: number, right: number) => ({ left, top: 0, right, bottom: 1 });
const cover = (left: number, right: number) =>
  chunks.cover(columns(left, right), columns(left, right + 5));
const listed = () => chunks.batch('ground').map(({ bounds }) => [bounds.left, bounds.right]);

function stepsIn(work: () => void): number {
  const before = steps;
  work();
  return steps - before;
}

beforeEach(() => {
  steps = 0;
  // Each step of painting takes a millisecond, which is more than a frame can spare.
  vi.spyOn(performance, 'now').mockImplementation(() => steps);
  chunks = new Chunks({
    size: { width: 10, height: 1 },
    batches: ['ground'],
    *paint({ ground }, { left }) {
      for (let x = left; x < left + STEPS; x++) {
        ground.box(x, 0, x + 1, 1, 0);
        steps++;
        yield;
      }
    },
  });
  cover(5, 8);
});

afterEach(() => vi.restoreAllMocks());

it('paints what is in view at once, and what is ahead a step in each frame', () => {
  expect(listed()).toEqual([[0, 10]]);
  const frames = Array.from({ length: 12 }, () => stepsIn(() => cover(5, 8)));
  expect(frames).toEqual([...Array(STEPS).fill(1), 0, 0]);
  expect(stepsIn(() => cover(8, 11))).toBe(0);
});

it('finishes a half-painted chunk that comes into view, without mixing it with another', () => {
  cover(5, 8);
  expect(stepsIn(() => cover(-2, 12))).toBe(2 * STEPS - 1);
  expect(listed()).toEqual([
    [-10, 0],
    [0, 10],
    [10, 20],
  ]);
});

it('starts a half-painted chunk afresh when it is discarded', () => {
  cover(5, 8);
  chunks.discard(({ left }) => left === 10);
  expect(stepsIn(() => cover(8, 11))).toBe(STEPS);
});
