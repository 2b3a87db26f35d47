// What points a player at a hero: an arrow over the one in hand, and a badge for one out of the picture.

import { clamp } from '../../physics/math.ts';
import { wave } from '../art/motion.ts';
import { CREAM, GOLD } from '../art/palette.ts';
import { oval } from '../art/paths.ts';
import type { Pen } from '../art/pen.ts';
import { figureOf } from '../art/picture.ts';
import { solid, TILE } from '../art/sprite.ts';
import { grow, type Rect } from '../geometry.ts';
import type { Track } from './track.ts';

const ARROW = solid('M-21 -30 L21 -30 L0 0 Z', GOLD);
const BADGE = solid(oval(0, 0, 62), CREAM);
const PORTRAITS = [figureOf('hero'), figureOf('partner')];
/** Tiles: of the arrow above the feet, and of a badge's middle from the edge of the view. */
const ARROW_HEIGHT = 1.35;
const BADGE_INSET = 1.2;

export function drawSteeringArrow(pen: Pen, { x, y, model }: Track): void {
  const bob = model.calm ? 0 : 5 * wave(model.time, 1.2);
  pen.stamp(ARROW, x * TILE, (y - ARROW_HEIGHT) * TILE + bob);
}

export function drawBadgeIfOutside(pen: Pen, hero: Track, view: Rect): void {
  const { x, y, model } = hero;
  const portrait = PORTRAITS[model.player];
  const isInside = x > view.left && x < view.right && y > view.top && y - 1 < view.bottom;
  if (isInside || !portrait || model.state === 'dead') return;
  const { left, top, right, bottom } = grow(view, -BADGE_INSET);
  const at = { x: clamp(x, left, right), y: clamp(y - 0.5, top, bottom) };
  pen.save().move(at.x * TILE, at.y * TILE);
  pen
    .save()
    .turn(Math.atan2(at.x - x, y - 0.5 - at.y))
    .stamp(ARROW, 0, 88)
    .restore();
  pen.stamp(BADGE).stamp(portrait, 0, 42, 0, 0.8).restore();
}
