import { clamp } from '../../physics/math.ts';
import { lighten, mix, type Colour } from '../mesh/colour.ts';
import type { Corner, Vec2 } from '../mesh/mesh-builder.ts';
import { noiseAt } from '../mesh/noise.ts';
import { FAR, spread, STRIP_WIDTH, type Sprinkle } from './bands.ts';
import type { Band, Motif, Strip } from './theme.ts';

/** The shape and colours of a band of land or cloud. */
interface Relief {
  readonly parallax: number;
  /** The y of its lowest dips, and how far above that it can rise. */
  readonly base: number;
  readonly height: number;
  /** It fades from the first colour at its highest to the second a little below its dips. */
  readonly colours: readonly [crest: Colour, foot: Colour];
}

const FOOT = 1.5;
const SHELF_POINTS = 6;

/** Fills from a line to the window's foot, or with `side` -1 to its top, and smooths the line. */
function fillFrom(
  strip: Strip,
  line: readonly Vec2[],
  relief: Relief,
  rim: number,
  side = 1,
): void {
  const { base, height, colours } = relief;
  const foot = base + FOOT * side;
  const colourAt = (y: number): Colour =>
    mix(colours[1], colours[0], clamp(((foot - y) * side) / (height + FOOT), 0, 1));
  // Without a GPU a triangle costs by its height, so slivers stop at a shelf and a box does the rest.
  for (let start = 0; start < line.length - 1; start += SHELF_POINTS) {
    const stretch = line.slice(start, start + SHELF_POINTS + 1);
    const xs = stretch.map(([x]) => x);
    const shelf = Math.max(...stretch.map(([, y]) => y * side)) * side;
    stretch.forEach(([x, y], i) => {
      const [nextX, nextY] = stretch[i + 1] ?? [x, y];
      if (nextX === x) return;
      const corners: Vec2[] = [
        [x, y],
        [nextX, nextY],
        [nextX, shelf],
        [x, shelf],
      ];
      strip.opaque.patch(corners.map((corner) => [...corner, colourAt(corner[1])]));
    });
    strip.opaque.box(Math.min(...xs), shelf, Math.max(...xs), foot, colourAt(shelf), colours[1]);
  }
  strip.opaque.box(strip.left, foot, strip.right, FAR * side, colours[1]);
  strip.front.line(line, rim > 0 ? 0.11 : 0.07, (y) => lighten(colourAt(y), rim));
}

/** Splits the strip into this many spans of uneven width. */
function spans({ left, right, rng }: Strip, count: number): Vec2[] {
  const cuts = Array.from({ length: count }, (_, i) =>
    i === 0 ? left : left + ((i + rng.around(0.22)) * STRIP_WIDTH) / count,
  );
  return cuts.map((start, i) => [start, cuts[i + 1] ?? right]);
}

const steps = (count: number): number[] => Array.from({ length: count + 1 }, (_, i) => i / count);

/** Rolling land, with things growing behind its crest and on its face. */
export const hills = (
  relief: Relief & {
    /** Units from a dip to a crest. */
    readonly stride: number;
    /** How much lighter the crest is. */
    readonly rim?: number;
    readonly skyline?: readonly Sprinkle[];
    readonly face?: readonly Sprinkle[];
  },
): Band => ({
  parallax: relief.parallax,
  solidBelow: relief.base,
  paint(strip) {
    const { left, seed, rng } = strip;
    const crest = (x: number): number => {
      const along = x / relief.stride;
      const swell = 0.5 + 0.5 * Math.sin(along * Math.PI + noiseAt(seed, along * 0.5) * 3);
      return relief.base - relief.height * (swell * 0.6 + noiseAt(seed, along * 0.7, 1) * 0.4);
    };
    const xs = steps(32).map((share) => left + share * STRIP_WIDTH);
    fillFrom(
      strip,
      xs.map((x) => [x, crest(x)]),
      relief,
      relief.rim ?? 0.22,
    );

    const plant = (batch: 'behind' | 'front', { motif, count, size }: Sprinkle, sunk: Vec2): void =>
      spread(strip, count, (x) => {
        const mesh = strip[batch].at(x, crest(x) + rng.between(...sunk), rng.between(...size));
        motif(mesh.with({ phase: rng.between(0, 1) }), rng);
      });
    for (const sprinkle of relief.skyline ?? []) plant('behind', sprinkle, [0.1, 0.25]);
    for (const sprinkle of relief.face ?? []) plant('front', sprinkle, [0.5, 1.6]);
  },
});

/** Peaks lit from the left, and capped with snow. */
export const mountains = (
  relief: Relief & { readonly peaks: number; readonly shade: Colour; readonly snow: Colour },
): Band => ({
  parallax: relief.parallax,
  solidBelow: relief.base,
  paint(strip) {
    const { base, height, colours, shade, snow } = relief;
    const { rng, front, opaque, seed } = strip;
    const pass = (x: number): number => base - height * 0.22 * noiseAt(seed, x / 5);
    const shaded = (y: number): Colour =>
      mix(shade, colours[1], clamp(1 - (base + FOOT - y) / (height + FOOT), 0, 1));

    for (const [left, right] of spans(strip, relief.peaks)) {
      const [x, y] = [(left + right) / 2 + rng.around(0.6), base - height * rng.between(0.6, 1)];
      /** A place on the peak: from -1 to 1 across it, and from 0 to 1 down. */
      const on = (across: number, down: number): Vec2 => {
        const foot = across < 0 ? left : right;
        return [x + Math.abs(across) * down * (foot - x), y + down * (pass(foot) - y)];
      };
      const summit = [
        on(-1, 0.07),
        on(-0.8, 0.035),
        on(0, 0.02),
        on(0.8, 0.035),
        on(1, 0.07),
      ] as const;
      const west: Vec2[] = [[left, pass(left)], on(-0.92, 0.7), on(-1.05, 0.56), on(-1, 0.42)];
      const east: Vec2[] = [on(1, 0.42), on(0.9, 0.62), on(1.04, 0.74), [right, pass(right)]];
      fillFrom({ ...strip, left, right }, [...west, ...summit, ...east], relief, 0);

      const spine = [
        summit[2],
        on(0.3, 0.3),
        on(0.05, 0.55),
        on(0.3, 0.8),
        [(x + right) / 2, base + FOOT],
      ] as const;
      const flank = [summit[4], ...east.slice(0, 3), [right, pass(right)]] as const;
      spine.forEach((inner, i) => {
        const corners = [inner, flank[i], flank[i + 1], spine[i + 1]];
        opaque.patch(
          corners.flatMap((at): Corner[] => (at ? [[at[0], at[1], shaded(at[1])]] : [])),
        );
      });
      for (const line of [spine, flank]) front.line(line, 0.08, shaded);

      const low = rng.between(0.3, 0.38);
      const cap = front.at(0, -0.07);
      cap.shape(
        [
          ...summit,
          on(1, low),
          on(0.62, low * 0.95),
          on(0.4, low * 1.3),
          on(0.1, low * 1.05),
          on(-0.15, low * 1.35),
          on(-0.45, low),
          on(-0.72, low * 1.25),
          on(-1, low),
        ],
        snow,
      );
      cap.shape(
        [
          ...summit.slice(2),
          on(1, low),
          on(0.62, low * 0.95),
          on(0.4, low * 1.3),
          on(0.3, low * 0.8),
        ],
        mix(snow, shade, 0.4),
      );
    }
  },
});

/** A bank of cloud, or a row of treetops. */
export const billows = (
  relief: Relief & { readonly puffs: number; readonly wind?: number },
): Band => ({
  parallax: relief.parallax,
  wind: relief.wind,
  solidBelow: relief.base,
  paint(strip) {
    const { base, height } = relief;
    const dip = (x: number): number => base - height * 0.55 * noiseAt(strip.seed, x / 4);
    const line = spans(strip, relief.puffs).flatMap(([left, right]) =>
      steps(10).map((share): Vec2 => {
        const angle = (share - 0.5) * 2.2;
        const across = 0.5 + Math.sin(angle) / Math.sin(1.1) / 2;
        const bulge = (Math.cos(angle) - Math.cos(1.1)) * (right - left) * 0.5;
        const x = share === 1 ? right : left + (right - left) * across;
        return [x, dip(left) + (dip(right) - dip(left)) * across - bulge];
      }),
    );
    fillFrom(strip, line, relief, 0.45);
  },
});

/** The outline of a round-tipped spire, in a unit square. */
// prettier-ignore
const SPIRE: readonly Vec2[] = [
  [0, 0], [0.1, 0.02], [0.2, 0.1], [0.28, 0.28], [0.43, 0.92], [0.46, 0.98], [0.5, 1],
  [0.54, 0.98], [0.57, 0.92], [0.72, 0.28], [0.8, 0.1], [0.9, 0.02], [1, 0],
];

/** A cave's floor of stalagmites or, `hanging`, its roof of stalactites. */
export const dripstone = (
  relief: Relief & { readonly spires: number; readonly hanging?: boolean },
): Band => ({
  parallax: relief.parallax,
  solidBelow: relief.hanging ? undefined : relief.base,
  paint(strip) {
    const side = relief.hanging ? -1 : 1;
    const ledge = (x: number): number => relief.height * 0.35 * noiseAt(strip.seed, x / 5);
    const line = spans(strip, relief.spires).flatMap(([left, right]) => {
      const tall = relief.height * (0.06 + 0.7 * strip.rng.between(0, 1) ** 2);
      const lean = strip.rng.around(0.09);
      return SPIRE.map(([across, rise]): Vec2 => {
        const x = across === 1 ? right : left + (right - left) * (across + lean * rise);
        return [x, relief.base - (ledge(x) + tall * rise) * side];
      });
    });
    fillFrom(strip, line, relief, 0, side);
  },
});

/** Level ground with a row of bays on it, edge to edge. The motif draws one, a unit wide. */
export const frieze = (band: {
  readonly parallax: number;
  readonly base: number;
  readonly colour: Colour;
  readonly motif: Motif;
  readonly count: number;
}): Band => ({
  parallax: band.parallax,
  solidBelow: band.base,
  paint({ behind, opaque, left, right, rng }) {
    const width = STRIP_WIDTH / band.count;
    for (let bay = 0; bay < band.count; bay++)
      band.motif(behind.at(left + bay * width, band.base, width), rng);
    opaque.box(left, band.base, right, FAR, band.colour);
  },
});
