import { expect, it } from 'vitest';
import { cos, sin } from './math.ts';

it('sine and cosine are within 1e-9 of the native ones', () => {
  for (let angle = -50; angle < 50; angle += 0.037) {
    expect(Math.abs(sin(angle) - Math.sin(angle))).toBeLessThan(1e-9);
    expect(Math.abs(cos(angle) - Math.cos(angle))).toBeLessThan(1e-9);
  }
});
