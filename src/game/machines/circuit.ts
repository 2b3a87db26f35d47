import type { Point } from '../../level/level.ts';
import { length, modulo } from '../../physics/math.ts';
import { DT } from '../../physics/time.ts';
import type { Pace } from '../route.ts';
import type { TrackPath } from './rails.ts';

/** Ticks that a rider takes to get up to speed from an open end. */
const RAMP_TICKS = 18;

/** A trip round a loop, or along an open path and back, as a function of time. */
export interface Circuit {
  readonly points: readonly Point[];
  /** Tiles from the first point to each. */
  readonly distances: readonly number[];
  /** Tiles a tick, at full speed. */
  readonly stride: number;
  /** 0 for a loop. */
  readonly rampTicks: number;
  readonly periodTicks: number;
  readonly offsetTicks: number;
}

/** With a phase of 0, it starts at the path's own start. */
export function circuitOf(
  { nodes, isLoop, startIndex }: TrackPath,
  { speed, phase }: Pace,
): Circuit {
  let total = 0;
  const distances = nodes.map(({ x, y }, index) => {
    const previous = nodes[index - 1] ?? { x, y };
    return (total += length(x - previous.x, y - previous.y));
  });
  const stride = speed * DT;
  // Only an end is nearer to an end than a ramp's length, so the rest start at full speed.
  const rampTicks = isLoop ? 0 : Math.min(RAMP_TICKS, 1 / stride);
  const periodTicks = (isLoop ? 1 : 2) * (total / stride + rampTicks);
  const startTicks = startIndex === 0 ? 0 : (distances[startIndex] ?? 0) / stride + rampTicks / 2;
  const offsetTicks = startTicks + phase * periodTicks;
  return { points: nodes, distances, stride, rampTicks, periodTicks, offsetTicks };
}

function distanceAt(
  { stride, rampTicks, periodTicks, offsetTicks }: Circuit,
  tick: number,
): number {
  const time = modulo(tick + offsetTicks, periodTicks);
  if (rampTicks === 0) return time * stride;
  const sinceStart = Math.min(time, periodTicks - time);
  const covered = (ticks: number): number =>
    stride * (ticks < rampTicks ? (ticks * ticks) / (2 * rampTicks) : ticks - rampTicks / 2);
  const quarter = periodTicks / 4;
  return sinceStart <= quarter
    ? covered(sinceStart)
    : 2 * covered(quarter) - covered(2 * quarter - sinceStart);
}

export function pointOn(circuit: Circuit, tick: number): Point {
  const { points, distances } = circuit;
  const distance = distanceAt(circuit, tick);
  let low = 0;
  let high = points.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if ((distances[middle] as number) <= distance) low = middle;
    else high = middle;
  }
  const from = points[low] as Point;
  const to = points[high] as Point;
  const share = (distance - (distances[low] as number)) / length(to.x - from.x, to.y - from.y);
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}
