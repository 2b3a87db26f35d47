import type { Vec2 } from '../mesh/mesh-builder.ts';
import type { Band, Motif, Strip, Theme } from './theme.ts';

export const STRIP_WIDTH = 16;

/** Beyond the top and the foot of any window. */
export const FAR = 40;

/** Motifs along a band: how many to a strip, and between which sizes. */
export interface Sprinkle {
  readonly motif: Motif;
  readonly count: number;
  readonly size: Vec2;
}

/** Calls back with places spread over the strip, evenly but not in step. */
export function spread({ left, rng }: Strip, count: number, visit: (x: number) => void): void {
  const slots = Math.ceil(count);
  for (let slot = 0; slot < slots; slot++) {
    const x = left + ((slot + rng.between(0.1, 0.9)) * STRIP_WIDTH) / slots;
    if (rng.chance(count / slots)) visit(x);
  }
}

export const sky = ([top, middle, horizon]: Theme['sky']): Band => ({
  parallax: 0,
  paint({ opaque, left, right }) {
    opaque.box(left, -FAR, right, -16, top);
    opaque.box(left, -16, right, -10, top, middle);
    opaque.box(left, -10, right, -5, middle, horizon);
    opaque.box(left, -5, right, FAR, horizon);
  },
});

/** The band, left out at the lowest quality. */
export const detail = (band: Band): Band => ({ ...band, detail: true });

/** One thing so far away that it never passes, such as the sun. */
export const fixture = (motif: Motif, x: number, y: number): Band => ({
  parallax: 0,
  only: 'sun',
  paint({ front, left, right, rng }) {
    if (x >= left && x < right) motif(front.at(x, y).with({ emissive: 0.8 }), rng);
  },
});

/** Things in the air, between two heights. */
export const floating = (
  band: Omit<Band, 'paint'> & Sprinkle & { readonly heights: Vec2 },
): Band => ({
  ...band,
  paint(strip) {
    const { rng, front } = strip;
    spread(strip, band.count, (x) => {
      const mesh = front.at(x, rng.between(...band.heights), rng.between(...band.size));
      band.motif(mesh.with({ phase: rng.between(0, 1) }), rng);
    });
  },
});
