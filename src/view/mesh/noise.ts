import { seededRandom } from '../../level/random.ts';
import { lerp } from '../geometry.ts';

const stir = (seed: number, x: number, y: number): number => {
  const mixed = Math.imul(seed ^ Math.imul(x, 0x27d4eb2f), 0x85ebca6b) ^ Math.imul(y, 0x165667b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x2c1b3c6d);
};

/** A number in [0, 1) that belongs to a cell. */
export function hashAt(seed: number, x: number, y: number): number {
  const mixed = stir(seed, x, y);
  return (Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) >>> 0) / 0x1_0000_0000;
}

/** A smooth wander in [0, 1) that turns about once per unit of x, and never repeats. */
export function noiseAt(seed: number, x: number, lane = 0): number {
  const cell = Math.floor(x);
  const share = x - cell;
  const eased = share * share * (3 - 2 * share);
  return lerp(hashAt(seed, cell, lane), hashAt(seed, cell + 1, lane), eased);
}

/** Rolls that belong to a place, so that it looks the same whenever and in whichever chunk it is drawn. */
export class CellRng {
  private readonly next: () => number;

  constructor(seed: number, x: number, y: number) {
    this.next = seededRandom(stir(seed, x, y));
  }

  between(min: number, max: number): number {
    return lerp(min, max, this.next());
  }

  /** Up to this far from zero, either way. */
  around(reach: number): number {
    return this.between(-reach, reach);
  }

  chance(odds: number): boolean {
    return this.next() < odds;
  }

  pick<T>(choices: readonly [T, ...T[]]): T {
    return choices[Math.floor(this.next() * choices.length)] ?? choices[0];
  }
}
