import type { Box } from './box.ts';
import { isInsideTerrain } from './overlap.ts';
import type { Passing, Space } from './space.ts';
import { TOUCH, type Hit } from './sweep.ts';
import { isCeilingSlope } from './terrain.ts';

const isFloor = ({ settings }: Space, hit: Hit): boolean =>
  Math.abs(hit.slope) <= settings.steepestFloor;

/** The underside of a ceiling slope. A shape's underside stops a rise, as a level ceiling does. */
export const isSlopedCeiling = (hit: Hit): boolean => isCeilingSlope(hit.cell) && hit.slope !== 0;

const holds = (space: Space, hit: Hit): boolean => isFloor(space, hit) && !isSlopedCeiling(hit);

/** How far up or down the ground may go under a stride of `dx`. */
export const stepFor = ({ settings }: Space, dx: number): number =>
  Math.abs(dx) * settings.steepestFloor + settings.lip;

/** Moves straight until something is in the way, and returns that. */
export function shift(
  space: Space,
  box: Box,
  vertical: boolean,
  distance: number,
  passing?: Passing,
): Hit | undefined {
  if (distance === 0) return undefined;
  const hit = space.sweep(box, vertical, distance, passing);
  const moved = hit ? Math.sign(distance) * hit.distance : distance;
  if (vertical) box.y += moved;
  else box.x += moved;
  return hit;
}

/** Moves sideways, up slopes and over lips. Returns the wall that stopped it. */
export function moveX(space: Space, box: Box, dx: number, passing?: Passing): Hit | undefined {
  const hit = shift(space, box, false, dx, passing);
  if (!hit) return undefined;

  // Try the rest of the stride from a step higher, then come back down.
  const raised = { x: box.x, y: box.y, width: box.width, height: box.height };
  shift(space, raised, true, -stepFor(space, dx), passing);
  const wall = shift(space, raised, false, dx - Math.sign(dx) * hit.distance, passing);
  if (wall && wall.distance < TOUCH) return hit;
  const floor = shift(space, raised, true, box.y - raised.y, passing);
  if (floor && !isFloor(space, floor)) return hit;

  box.x = raised.x;
  box.y = raised.y;
  return wall;
}

/** Moves up or down, sliding off steep ground and along ceiling slopes. Returns the floor or ceiling that stopped it. */
export function moveY(space: Space, box: Box, dy: number, passing?: Passing): Hit | undefined {
  const hit = shift(space, box, true, dy, passing);
  if (!hit || holds(space, hit)) return hit;

  const rest = dy - Math.sign(dy) * hit.distance;
  const wedged = shift(space, box, false, rest / hit.slope, passing);
  const next = shift(space, box, true, rest, passing);
  return next && (wedged || holds(space, next)) ? next : undefined;
}

/** Keeps a walker's feet on ground that falls away by at most `drop`. Returns that ground. */
export function hugGround(space: Space, box: Box, drop: number): Hit | undefined {
  const floor = space.sweepY(box, drop);
  if (!floor || !isFloor(space, floor)) return undefined;
  box.y += floor.distance;
  return floor;
}

/**
 * If a box blocked in its travel would get by from up to `reach` to one side, moves it there.
 * `sides` are the directions to try, across the travel.
 */
export function slideRoundCorner(
  space: Space,
  box: Box,
  vertical: boolean,
  distance: number,
  reach: number,
  sides: readonly number[],
): boolean {
  if (distance === 0 || !space.sweep(box, vertical, distance)) return false;
  const { nudge } = space.settings;
  for (let offset = nudge; offset <= reach; offset += nudge) {
    for (const side of sides) {
      const beside = { ...box };
      shift(space, beside, !vertical, side * offset);
      if (space.sweep(beside, vertical, distance)) continue;
      Object.assign(box, beside);
      return true;
    }
  }
  return false;
}

/** In order of preference. The diagonals let a box be shoved up a slope. */
const WAYS_OUT = [
  { x: 0, y: -1 },
  { x: -1, y: 0 },
  { x: 1, y: 0 },
  { x: 0, y: 1 },
  { x: -1, y: -1 },
  { x: 1, y: -1 },
];

/** Takes a box out of the obstacles it is in by the shortest way that crosses no terrain, if any. */
export function squeezeOut(space: Space, box: Box, reach: number): boolean {
  const open = new Set(WAYS_OUT);
  const { nudge } = space.settings;
  for (let offset = nudge; offset <= reach; offset += nudge) {
    for (const way of open) {
      const moved = { ...box, x: box.x + way.x * offset, y: box.y + way.y * offset };
      if (isInsideTerrain(moved, space.terrain)) open.delete(way);
      else if (!space.obstacleAt(moved)) {
        // Close the gap that the coarse search left, or a steady shove would look like a shiver.
        const vertical = way.x === 0;
        shift(space, moved, vertical, -nudge * (vertical ? way.y : way.x));
        Object.assign(box, moved);
        return true;
      }
    }
  }
  return false;
}
