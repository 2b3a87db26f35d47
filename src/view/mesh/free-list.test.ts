import fc from 'fast-check';
import { expect, it } from 'vitest';
import { FreeList, type Span } from './free-list.ts';

it('never hands out a place twice, and is whole again once all is released', () => {
  const steps = fc.array(fc.tuple(fc.boolean(), fc.integer({ min: 1, max: 9 })), {
    size: 'medium',
  });
  const property = fc.property(steps, (script) => {
    const list = new FreeList();
    const held: Span[] = [];
    for (const [takes, number] of script) {
      if (takes) {
        const span = list.take(number);
        expect(span.end - span.start).toBe(number);
        expect(held.filter(({ start, end }) => start < span.end && span.start < end)).toEqual([]);
        held.push(span);
      } else held.splice(number % held.length, 1).forEach((span) => list.release(span));
    }
    held.forEach((span) => list.release(span));
    expect(list.take(1e6).start).toBe(0);
  });
  fc.assert(property, { seed: 1 });
});
