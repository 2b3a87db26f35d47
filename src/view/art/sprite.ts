import type { Rect } from '../geometry.ts';
import type { Offset, Painter } from './painter.ts';
import { INK, light, shade, tinted } from './palette.ts';
import { boundsOf, union, type Path } from './paths.ts';

/** Art is drawn in hundredths of a tile, y down. */
export const TILE = 100;
export const OUTLINE = 6;

interface Finish {
  readonly tint: string | undefined;
  /** Will be shown flipped, so it is lit from the right to end up lit from the left. */
  readonly mirrored: boolean;
}

/** A vector drawing. Sprites nest: `solid`, `flat`, `line` and `limb` each make one. */
export interface Sprite {
  bounds(): Rect;
  paint(painter: Painter, finish: Finish): void;
}

/** Layers, back to front. */
export const sprite = (...layers: Sprite[]): Sprite => ({
  bounds: () => union(layers.map((layer) => layer.bounds())),
  paint: (painter, finish) => layers.forEach((layer) => layer.paint(painter, finish)),
});

/** A plain fill. */
export const flat = (path: Path, colour = INK): Sprite => ({
  bounds: () => boundsOf(path, 0),
  paint: (painter, { tint }) => painter.fill(path, tinted(colour, tint)),
});

/** A plain stroke with round ends. */
export const line = (path: Path, colour = INK, width = 4): Sprite => ({
  bounds: () => boundsOf(path, width / 2),
  paint: (painter, { tint }) => painter.stroke(path, tinted(colour, tint), width),
});

/** An outlined stroke: an arm, a stalk, a rope. */
export const limb = (path: Path, colour: string, width: number): Sprite =>
  sprite(line(path, INK, width + 2 * OUTLINE), line(path, colour, width));

/** A fill with the house shadow and highlight. Marks are clipped to it. */
export const shaded = (path: Path, colour: string, ...marks: Sprite[]): Sprite => ({
  bounds: () => boundsOf(path, 0),
  paint(painter, finish) {
    const base = tinted(colour, finish.tint);
    const { left, top, right, bottom } = boundsOf(path, 0);
    const depth = Math.min(8, 0.16 * Math.min(right - left, bottom - top));
    const shift = (y: number): Offset => ({ x: y * (finish.mirrored ? -0.7 : 0.7), y });
    const paintLitPart = (): void => {
      painter.fill(path, light(base));
      painter.fill(path, base, shift(depth * 0.6));
    };
    painter.fill(path, shade(base));
    painter.clip(path, () => {
      painter.clip(path, paintLitPart, shift(-depth));
      marks.forEach((mark) => mark.paint(painter, finish));
    });
  },
});

/** `shaded`, with the ink outline outside it. Overlapping clockwise shapes merge into one. */
export const solid = (path: Path, colour: string, ...marks: Sprite[]): Sprite =>
  sprite(line(path, INK, 2 * OUTLINE), shaded(path, colour, ...marks));
