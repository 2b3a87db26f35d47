import fc from 'fast-check';
import { expect, test } from 'vitest';
import { overlaps } from './box.ts';
import { Broadphase } from './broadphase.ts';

const quarters = (max) => fc.integer({ min: 0, max: max * 4 }).map((count) => count / 4);
const box = fc.record({ x: quarters(20), y: quarters(6), width: quarters(5), height: quarters(5) });
const frames = fc.array(fc.array(fc.record({ box }), { minLength: 8, maxLength: 10 }));

test('finds what testing every item finds, in the same order, as items move, come and go', () => {
  fc.assert(
    fc.property(frames, box, quarters(1), (lists, probe, margin) => {
      const broadphase = new Broadphase();
      for (const items of lists) {
        const found = [];
        broadphase.sort(items);
        broadphase.forEachOverlap(probe, margin, (item) => found.push(item));
        expect(found).toEqual(items.filter((item) => overlaps(probe, item.box, margin)));
      }
    }),
    { seed: 1 },
  );
});
