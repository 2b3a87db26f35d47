import { describe, expect, it } from 'vitest';
import { Pen } from '../art/pen.ts';
import { CONFETTI } from './bursts.ts';
import { Particles } from './particles.ts';
import { reactionTo } from './reactions.ts';

describe('reactions', () => {
  it('neither shake nor flash under reduced motion', () => {
    const [full, reduced] = [false, true].map((calm) =>
      reactionTo({ name: 'lose', detail: 0 }, calm),
    );
    expect(full?.shake).toBeGreaterThan(0);
    expect(full?.bursts?.map(({ flashes }) => flashes)).toContain(true);
    expect(reduced?.shake).toBeUndefined();
    expect(reduced?.bursts?.map(({ flashes }) => flashes)).toEqual([undefined]);
  });

  it('raise dust only on a hard landing', () => {
    expect(reactionTo({ name: 'land', detail: 2 }, false).bursts).toBeUndefined();
    expect(reactionTo({ name: 'land', detail: 15 }, false).bursts).toHaveLength(2);
  });

  it("hand the jump's speed to its shader", () => {
    expect(reactionTo({ name: 'jump', detail: 23 }, false).jump).toBe(23);
  });
});

describe('particles', () => {
  function countAfter(particles: Particles, seconds: number): number {
    let count = 0;
    particles.draw(new Pen({ put: () => count++ }), seconds);
    return count;
  }

  it('thin out with the density, and die of age', () => {
    const particles = new Particles();
    particles.emit(CONFETTI, 0, 0, 1, 0.5);
    expect(countAfter(particles, 0.1)).toBe(CONFETTI.count / 2);
    expect(countAfter(particles, CONFETTI.seconds)).toBe(0);
  });

  it('stop at the size of the pool', () => {
    const particles = new Particles();
    for (let i = 0; i < 50; i++) particles.emit(CONFETTI, 0, 0);
    expect(countAfter(particles, 0)).toBe(300);
  });
});
