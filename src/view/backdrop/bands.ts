import { clamp } from '../geometry.ts';
import { noiseAt } from '../mesh/chance.ts';
import { lighten, mix, type Colour } from '../mesh/colour.ts';
import type { Pair } from '../mesh/sketch.ts';
import type { Band, Motif, Strip, Theme } from '../themes/theme.ts';

export const STRIP_WIDTH = 16;
/** Beyond the top and the foot of any window. */
const FAR = 40;

/** The shape and colours of a band of land or cloud. */
interface Relief {
  readonly parallax: number;
  /** The y of its lowest dips, and how far above that it can rise. */
  readonly base: number;
  readonly height: number;
  /** It fades from the first colour at its highest to the second a little below its dips. */
  readonly colours: readonly [crest: Colour, foot: Colour];
}

/** Motifs along a band: how many to a strip, and between which sizes. */
export interface Sprinkle {
  readonly motif: Motif;
  readonly count: number;
  readonly size: Pair;
}

const FOOT = 1.5;

/** Fills from a line to the window's foot, or with `side` -1 to its top, and smooths the line. */
function fillFrom(
  strip: Strip,
  line: readonly Pair[],
  relief: Relief,
  rim: number,
  side = 1,
): void {
  const { base, height, colours } = relief;
  const foot = base + FOOT * side;
  const colourAt = (y: number): Colour =>
    mix(colours[1], colours[0], clamp(((foot - y) * side) / (height + FOOT), 0, 1));
  line.forEach(([x, y], i) => {
    const [nextX, nextY] = line[i + 1] ?? [x, y];
    if (nextX === x) return;
    strip.opaque.patch([
      [x, y, colourAt(y)],
      [nextX, nextY, colourAt(nextY)],
      [nextX, foot, colours[1]],
      [x, foot, colours[1]],
    ]);
  });
  strip.opaque.box(strip.left, foot, strip.right, FAR * side, colours[1]);
  strip.front.line(line, 0.11, lighten(colours[0], rim));
}

/** Calls back with places spread over the strip, evenly but not in step. */
function spread({ left, dice }: Strip, count: number, visit: (x: number) => void): void {
  const slots = Math.ceil(count);
  for (let slot = 0; slot < slots; slot++) {
    const x = left + ((slot + dice.between(0.1, 0.9)) * STRIP_WIDTH) / slots;
    if (dice.chance(count / slots)) visit(x);
  }
}

/** Splits the strip into this many spans of uneven width. */
function spans({ left, right, dice }: Strip, count: number): Pair[] {
  const cuts = Array.from({ length: count }, (_, i) =>
    i === 0 ? left : left + ((i + dice.around(0.22)) * STRIP_WIDTH) / count,
  );
  return cuts.map((start, i) => [start, cuts[i + 1] ?? right]);
}

const steps = (count: number): number[] => Array.from({ length: count + 1 }, (_, i) => i / count);

export const sky = ([top, middle, horizon]: Theme['sky']): Band => ({
  parallax: 0,
  paint({ opaque, left, right }) {
    opaque.box(left, -FAR, right, -16, top);
    opaque.box(left, -16, right, -10, top, middle);
    opaque.box(left, -10, right, -5, middle, horizon);
    opaque.box(left, -5, right, FAR, horizon);
  },
});

/** One thing so far away that it never passes, such as the sun. */
export const fixture = (motif: Motif, x: number, y: number): Band => ({
  parallax: 0,
  paint({ front, left, right, dice }) {
    if (x >= left && x < right) motif(front.at(x, y), dice);
  },
});

/** Things in the air, between two heights. */
export const floating = (
  band: Omit<Band, 'paint'> & Sprinkle & { readonly heights: Pair },
): Band => ({
  ...band,
  paint(strip) {
    const { dice, front } = strip;
    spread(strip, band.count, (x) => {
      const sketch = front.at(x, dice.between(...band.heights), dice.between(...band.size));
      band.motif(sketch.with({ phase: dice.between(0, 1) }), dice);
    });
  },
});

/** Rolling land, with things growing behind its crest and on its face. */
export const hills = (
  relief: Relief & {
    /** Units from a dip to a crest. */
    readonly stride: number;
    readonly skyline?: readonly Sprinkle[];
    readonly face?: readonly Sprinkle[];
  },
): Band => ({
  parallax: relief.parallax,
  solidBelow: relief.base,
  paint(strip) {
    const { left, seed, dice } = strip;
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
      0.22,
    );

    const plant = (sheet: 'behind' | 'front', { motif, count, size }: Sprinkle, sunk: Pair): void =>
      spread(strip, count, (x) => {
        const sketch = strip[sheet].at(x, crest(x) + dice.between(...sunk), dice.between(...size));
        motif(sketch.with({ phase: dice.between(0, 1) }), dice);
      });
    for (const sprinkle of relief.skyline ?? []) plant('behind', sprinkle, [0.1, 0.25]);
    for (const sprinkle of relief.face ?? []) plant('front', sprinkle, [0.5, 1.6]);
  },
});

/** Peaks lit from the left, with snow on the high ones. */
export const mountains = (
  relief: Relief & { readonly peaks: number; readonly shade: Colour; readonly snow: Colour },
): Band => ({
  parallax: relief.parallax,
  solidBelow: relief.base,
  paint(strip) {
    const { base, height, colours, shade, snow } = relief;
    const { dice, front, opaque } = strip;
    const peaks = spans(strip, relief.peaks).map(([left, right]) => {
      const tall = height * dice.between(0.55, 1);
      return { left, right, tall, x: (left + right) / 2 + dice.around(0.5), y: base - tall };
    });
    const line = peaks.flatMap(({ left, x, y }): Pair[] => [
      [left, base],
      [x, y],
    ]);
    fillFrom(
      { ...strip, front: front.with({ opacity: 0 }) },
      [...line, [strip.right, base]],
      relief,
      0,
    );

    for (const { left, right, tall, x, y } of peaks) {
      /** A place on the peak: from -1 to 1 across it, and from 0 to 1 down. */
      const on = (across: number, down: number): Pair => [
        x + across * down * (across < 0 ? x - left : right - x),
        y + down * tall,
      ];
      opaque.patch([
        [x, y, shade],
        [right, base, mix(shade, colours[1], 0.7)],
        [...on(0.1, 1 + FOOT / tall), colours[1]],
        [...on(0.22, 0.5), mix(shade, colours[1], 0.3)],
      ]);
      front.line([on(-1, 1), on(0, 0)], 0.06, mix(colours[0], colours[1], 0.3));
      front.line([on(1, 1), on(0, 0)], 0.06, mix(shade, colours[1], 0.3));
      const snowline = dice.between(0.3, 0.42);
      const tip: Pair = [x, y - 0.06];
      front.shape(
        [
          tip,
          on(0.25, snowline),
          on(-0.1, snowline * 1.25),
          on(-0.45, snowline * 0.9),
          on(-0.75, snowline * 1.15),
          on(-1.05, snowline),
        ],
        snow,
      );
      front.shape(
        [
          tip,
          on(1.05, snowline * 1.1),
          on(0.62, snowline * 0.95),
          on(0.42, snowline * 1.3),
          on(0.2, snowline),
        ],
        mix(snow, shade, 0.45),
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
      steps(10).map((share): Pair => {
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

/** A cave's floor of stalagmites or, `hanging`, its roof of stalactites. */
export const dripstone = (
  relief: Relief & { readonly spires: number; readonly hanging?: boolean },
): Band => ({
  parallax: relief.parallax,
  solidBelow: relief.hanging ? undefined : relief.base,
  paint(strip) {
    const side = relief.hanging ? -1 : 1;
    const line = spans(strip, relief.spires).flatMap(([left, right]) => {
      const tall = relief.height * (0.15 + 0.85 * strip.dice.between(0, 1) ** 1.8);
      return steps(12).map((share): Pair => {
        const out = share * 2 - 1;
        const across = 0.5 + (Math.sign(out) * Math.abs(out) ** 1.7) / 2;
        const rise = Math.cos((out * Math.PI) / 2) ** 2;
        return [
          share === 1 ? right : left + (right - left) * across,
          relief.base - tall * rise * side,
        ];
      });
    });
    fillFrom(strip, line, relief, 0.03, side);
  },
});
