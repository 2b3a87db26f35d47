// The camera takes two heroes for one wide subject.

import type { World } from '../../ecs/world.ts';
import { heroOf } from '../../game/hero/hero.ts';
import { clamp } from '../../physics/math.ts';
import { lerp, type Rect, type Size } from '../geometry.ts';
import { PAIR_MARGIN, type Subject } from './follow-camera.ts';
import { widestZoom } from './framing.ts';

/** Tiles. Once two no longer fit the widest view, the camera lets go of one over this distance. */
const LETTING_GO = 6;
/** Tiles. A hero this far outside an arena is still in its picture. */
const ARENA_SLACK = 2;

/** The player whose hero is kept in the picture if both cannot be. It changes only when that one rests. */
export function focusAfter(world: World, focus: number): number {
  const [own, other] = [heroOf(world, focus), heroOf(world, 1 - focus)];
  if (other.dead) return focus;
  return own.dead || (own.input.held === 0 && other.input.held !== 0) ? 1 - focus : focus;
}

const isSameArea = (a: Rect | undefined, b: Rect | undefined): boolean =>
  a?.left === b?.left && a?.top === b?.top && a?.right === b?.right && a?.bottom === b?.bottom;

export function pairOf(focus: Subject, other: Subject, window: Size): Subject {
  const zoom = widestZoom(window);
  const mostX = window.width / zoom - 2 * PAIR_MARGIN.width;
  const mostY = window.height / zoom - 2 * PAIR_MARGIN.height;
  const [dx, dy] = [other.x - focus.x, other.y - focus.y];
  const share = clamp(1 - Math.max(Math.abs(dx) - mostX, Math.abs(dy) - mostY) / LETTING_GO, 0, 1);
  const { arena, rules } = focus;
  const isOutside = ({ x }: Subject): boolean =>
    arena !== undefined && (x < arena.left - ARENA_SLACK || x > arena.right + ARENA_SLACK);
  if (share === 0) return { ...focus, arena: isOutside(focus) ? undefined : arena };

  const [x, y] = [clamp(dx, -mostX, mostX) * share, clamp(dy, -mostY, mostY) * share];
  return {
    x: focus.x + x / 2,
    y: focus.y + y / 2,
    vx: lerp(focus.vx, other.vx, share / 2),
    vy: lerp(focus.vy, other.vy, share / 2),
    span: { width: Math.abs(x), height: Math.abs(y) },
    settled: focus.settled && other.settled,
    groundAhead: focus.groundAhead ?? other.groundAhead,
    arena: isOutside(focus) || isOutside(other) ? undefined : arena,
    rules: isSameArea(rules?.room, other.rules?.room)
      ? rules
      : { ...rules, room: undefined, fits: false },
  };
}
