/** Sends a thing along a drag: by its fields if the way is straight, and else on a track. */
import type { Kind } from '../../level/catalogue.ts';
import type { FieldValues, Level, Point } from '../../level/level.ts';
import { clamp } from '../../physics/math.ts';
import { contains, offsetBetween, pointsAlong, wholeOf } from './area.ts';
import { cellReader, paint } from './cells.ts';
import { pieceOfKind } from './piece.ts';
import { areaOfThing } from './selection.ts';
import { setField } from './wires.ts';

/** In cells. A drag that strays no further than this from a line was meant to be straight. */
const WOBBLE = 1.2;

/** The ends and the bends of a path (Ramer, Douglas and Peucker). */
function cornersOf(path: readonly Point[]): Point[] {
  const [first, last] = [path[0], path.at(-1)];
  if (!first || !last || path.length < 3) return [...path];
  const way = offsetBetween(first, last);
  const strays = path.map((point) => {
    const { x, y } = offsetBetween(first, point);
    const share = clamp((x * way.x + y * way.y) / (way.x * way.x + way.y * way.y || 1), 0, 1);
    return Math.hypot(x - way.x * share, y - way.y * share);
  });
  const bend = strays.reduce(
    (most, stray, index) => (stray > (strays[most] ?? 0) ? index : most),
    0,
  );
  if ((strays[bend] ?? 0) <= WOBBLE) return [first, last];
  return [...cornersOf(path.slice(0, bend + 1)), ...cornersOf(path.slice(bend)).slice(1)];
}

/** The fields that send a thing this far, in cells. Nothing, if it has none that can. */
function travelFields({ kind, fields }: Kind, { x, y }: Point): FieldValues | undefined {
  if (kind === 'mover') return { distance: x };
  if (kind === 'lift') return { distance: -y };
  if ('ahead' in fields) return { ahead: Math.abs(x), facing: x > 0 ? 'right' : 'left' };
  // A flyer's cell is the middle of its way.
  return 'across' in fields ? { across: 2 * x, rise: -2 * y } : undefined;
}

const ridesTracks = ({ kind, group, fields }: Kind): boolean =>
  kind === 'track' || (group !== 'enemy' && 'speed' in fields && 'phase' in fields);

/** The track ends where something is in its way. */
function layTrack(level: Level, from: Point, corners: readonly Point[]): Level {
  const [read, own, track] = [cellReader(level), areaOfThing(level, from), pieceOfKind('track')];
  const cells = [...pointsAlong(corners)].filter((cell) => !contains(own, cell));
  const end = cells.findIndex((cell) => {
    const { blueprint = track.blueprint } = read(cell).piece ?? {};
    return (
      !contains(wholeOf(level), cell) || (blueprint !== track.blueprint && !blueprint.tile?.flows)
    );
  });
  return paint(level, end < 0 ? cells : cells.slice(0, end), track);
}

/** Sends the thing at the start of `path` along it and back. From a track, it lays more track. */
export function sendAlong(level: Level, path: readonly Point[]): Level {
  const corners = cornersOf(path);
  const [from, to] = [corners[0], corners.at(-1)];
  const blueprint = from && cellReader(level)(from).piece?.blueprint;
  if (!from || !to || !blueprint) return level;
  const fields = travelFields(blueprint, offsetBetween(from, to));
  if (ridesTracks(blueprint) && (!fields || corners.length > 2))
    return layTrack(level, from, corners);

  return Object.entries(fields ?? {}).reduce((sent, [name, value]) => {
    const spec = blueprint.fields[name];
    return setField(
      sent,
      from,
      name,
      spec && 'min' in spec ? clamp(Number(value), spec.min, spec.max) + 0 : value,
    );
  }, level);
}
