import { InputError, quote } from '../level/input-error.ts';
import { heightOf, widthOf, type Level, type Point } from '../level/level.ts';
import { overlaps, type Box } from '../physics/box.ts';

/** Tiles. The size of a pickup, so that a waypoint on one collects it. */
const SIZE = 0.9;

export const isAtWaypoint = (hero: Readonly<Box>, { x, y }: Point): boolean =>
  overlaps(hero, { x: x + 0.5, y: y + (1 + SIZE) / 2, width: SIZE, height: SIZE });

/** The waypoints that are still ahead of a hero who has been through these places. */
export function waypointsLeft(via: readonly Point[], trail: readonly Readonly<Box>[]): Point[] {
  const left = [...via];
  for (const hero of trail) while (left[0] && isAtWaypoint(hero, left[0])) left.shift();
  return left;
}

/** Reads cells written as `x,y x,y`. */
export function readWaypoints(text: string, level: Level): Point[] {
  return (text.match(/\S+/g) ?? []).map((pair) => {
    const [x, y] = /^\d+,\d+$/.test(pair) ? pair.split(',').map(Number) : [];
    if (x === undefined || y === undefined) {
      throw new InputError(`A waypoint is a column and a row, like 12,7, not ${quote(pair)}.`);
    }
    const [width, height] = [widthOf(level), heightOf(level)];
    if (x < width && y < height) return { x, y };
    throw new InputError(
      `The waypoint ${pair} is outside the level, which is ${width} by ${height}.`,
    );
  });
}

/** The waypoints in a level's `// via:` or `// via-all:` comments. */
export function waypointsIn(level: Level, key: 'via' | 'via-all'): Point[] {
  const lines = level.comments
    .map((comment) => comment.trim())
    .filter((line) => line.startsWith(`${key}:`));
  return lines.flatMap((line) => readWaypoints(line.slice(key.length + 1), level));
}
