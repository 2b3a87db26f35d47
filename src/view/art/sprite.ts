import type { Rect } from '../geometry.ts';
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
  paint(context: CanvasRenderingContext2D, finish: Finish): void;
}

/** Layers, back to front. */
export const sprite = (...layers: Sprite[]): Sprite => ({
  bounds: () => union(layers.map((layer) => layer.bounds())),
  paint: (context, finish) => layers.forEach((layer) => layer.paint(context, finish)),
});

/** A plain fill. */
export const flat = (path: Path, colour = INK): Sprite => ({
  bounds: () => boundsOf(path, 0),
  paint(context, { tint }) {
    context.fillStyle = tinted(colour, tint);
    context.fill(new Path2D(path));
  },
});

/** A plain stroke with round ends. */
export const line = (path: Path, colour = INK, width = 4): Sprite => ({
  bounds: () => boundsOf(path, width / 2),
  paint(context, { tint }) {
    context.strokeStyle = tinted(colour, tint);
    context.lineWidth = width;
    context.lineCap = context.lineJoin = 'round';
    context.stroke(new Path2D(path));
  },
});

/** An outlined stroke: an arm, a stalk, a rope. */
export const limb = (path: Path, colour: string, width: number): Sprite =>
  sprite(line(path, INK, width + 2 * OUTLINE), line(path, colour, width));

/** A fill with the house shadow and highlight. Marks are clipped to it. */
export const shaded = (path: Path, colour: string, ...marks: Sprite[]): Sprite => ({
  bounds: () => boundsOf(path, 0),
  paint(context, finish) {
    const shape = new Path2D(path);
    const base = tinted(colour, finish.tint);
    const { left, top, right, bottom } = boundsOf(path, 0);
    const depth = Math.min(8, 0.16 * Math.min(right - left, bottom - top));
    const shifted = (distance: number): Path2D => {
      const copy = new Path2D();
      copy.addPath(shape, { e: distance * (finish.mirrored ? -0.7 : 0.7), f: distance });
      return copy;
    };
    context.fillStyle = shade(base);
    context.fill(shape);
    context.save();
    context.clip(shape);
    context.save();
    context.clip(shifted(-depth));
    context.fillStyle = light(base);
    context.fill(shape);
    context.fillStyle = base;
    context.fill(shifted(depth * 0.6));
    context.restore();
    marks.forEach((mark) => mark.paint(context, finish));
    context.restore();
  },
});

/** `shaded`, with the ink outline outside it. Overlapping clockwise shapes merge into one. */
export const solid = (path: Path, colour: string, ...marks: Sprite[]): Sprite =>
  sprite(line(path, INK, 2 * OUTLINE), shaded(path, colour, ...marks));
