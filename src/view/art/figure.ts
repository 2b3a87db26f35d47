import type { Rect } from '../geometry.ts';
import { union } from './paths.ts';
import { Pen, SpriteTransform } from './pen.ts';
import type { Sprite } from './sprite.ts';

/** Freezes whatever `draw` stamps into one sprite. */
export function figure(draw: (pen: Pen) => void): Sprite {
  const parts: { sprite: Sprite; stamp: SpriteTransform }[] = [];
  const put = (sprite: Sprite, current: SpriteTransform): void => {
    const stamp = new SpriteTransform();
    stamp.copy(current);
    parts.push({ sprite, stamp });
  };
  draw(new Pen({ put }));
  return {
    bounds: () => union(parts.flatMap(({ sprite, stamp }) => cornersOf(sprite.bounds(), stamp))),
    paint(painter, finish) {
      for (const { sprite, stamp } of parts) {
        const tint = stamp.tint ?? finish.tint;
        const mirrored = stamp.mirrored !== finish.mirrored;
        painter.transform(stamp, stamp.alpha, () => sprite.paint(painter, { tint, mirrored }));
      }
    },
  };
}

function cornersOf(
  { left, top, right, bottom }: Rect,
  { a, b, c, d, e, f }: SpriteTransform,
): Rect[] {
  return [left, right].flatMap((x) =>
    [top, bottom].map((y) => {
      const [px, py] = [a * x + c * y + e, b * x + d * y + f];
      return { left: px, top: py, right: px, bottom: py };
    }),
  );
}
