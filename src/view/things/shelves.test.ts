import fc from 'fast-check';
import { expect, it } from 'vitest';
import { overlap, type Rect } from '../geometry.ts';
import { Shelves } from './shelves.ts';

it('packs rectangles inside the square, and never over each other', () => {
  const side = fc.integer({ min: 1, max: 40 });
  const property = fc.property(fc.array(fc.tuple(side, side), { minLength: 30 }), (sizes) => {
    const shelves = new Shelves(100);
    const placed: Rect[] = [];
    for (const [width, height] of sizes) {
      const at = shelves.place(width, height);
      if (!at) continue;
      const rect = { left: at.x, top: at.y, right: at.x + width, bottom: at.y + height };
      expect(Math.max(rect.right, rect.bottom)).toBeLessThanOrEqual(100);
      expect(placed.filter((other) => overlap(other, rect))).toEqual([]);
      placed.push(rect);
    }
    expect(placed.length).toBeGreaterThan(1);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});
