import type { Point } from '../level/level.ts';
import { length, swing } from '../physics/math.ts';
import { toTicks } from '../physics/time.ts';

/** A trip there and back, timed by the level's clock so that all who follow one keep in step. */
export interface Route {
  /** One end, and the way from there to the other. */
  readonly x: number;
  readonly y: number;
  readonly dx: number;
  readonly dy: number;
  readonly periodTicks: number;
  readonly offsetTicks: number;
}

export interface Pace {
  /** On average, in tiles a second. */
  readonly speed: number;
  /** How far through the round trip it starts, from 0 to 1. */
  readonly phase: number;
}

export function routeFrom({ x, y }: Point, dx: number, dy: number, { speed, phase }: Pace): Route {
  const periodTicks = 2 * Math.max(toTicks(length(dx, dy) / speed), 1);
  return { x, y, dx, dy, periodTicks, offsetTicks: Math.round(phase * periodTicks) };
}

export function positionOn(route: Route, tick: number): Point {
  const share = swing(((tick + route.offsetTicks) % route.periodTicks) / route.periodTicks);
  return { x: route.x + route.dx * share, y: route.y + route.dy * share };
}
