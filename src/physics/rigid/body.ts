import type { Entity } from '../../ecs/entity.ts';
import type { Point } from '../../level/level.ts';
import { boundsOf, type Box } from '../box.ts';
import { cos, sin, TURN } from '../math.ts';

/** All that changes about a rigid body. Matter keeps nothing of its own between ticks. */
export interface RigidState {
  /** The centre. */
  x: number;
  y: number;
  /** Radians, clockwise. */
  angle: number;
  /** Tiles, or radians, a second. */
  vx: number;
  vy: number;
  spin: number;
  /** For how many ticks it has not moved. */
  still: number;
  /** Set for the tick in which it is pushed: it then slides over the ground without friction. */
  shoved: boolean;
  /** Its corners in the level, clockwise. */
  outline: readonly Point[];
}

export interface RigidSpec {
  /**
   * A body that `rolls` slides without friction and is only drawn turning, since a polygon would
   * bump along. One that `pivots` only turns, and one that `hangs` only goes up and down.
   */
  readonly freedom: 'tumbles' | 'rolls' | 'pivots' | 'hangs';
  readonly width: number;
  readonly height: number;
  /** Round the centre, clockwise. */
  readonly corners: readonly Point[];
  /** A crate is 1. */
  readonly mass: number;
  readonly inertia: number;
  /** Radians either way, for a body that pivots. */
  readonly maxTilt: number;
}

export interface RigidBody {
  readonly entity: Entity;
  readonly rigid: RigidState;
  readonly shape: RigidSpec;
  readonly box: Box;
}

/** A body that has been still for this many ticks is left out of the simulation until disturbed. */
export const TICKS_TO_REST = 20;

export const isResting = (rigid: Readonly<RigidState>): boolean => rigid.still >= TICKS_TO_REST;

export const isPinned = ({ freedom }: RigidSpec): boolean =>
  freedom === 'pivots' || freedom === 'hangs';

/** How far a square body is from lying flat on its nearest side. */
export const tiltOf = ({ angle }: Readonly<RigidState>): number =>
  angle - (Math.round((angle * 4) / TURN) * TURN) / 4;

/** Wakes a body and all that touch it. They rest again together if none of them moves. */
export function rouse(rigid: RigidState): void {
  rigid.still = Math.min(rigid.still, 1);
}

/** A `bevel` cuts the corners off, so that they ride over seams. */
export function rectangle(width: number, height: number, bevel = 0): Point[] {
  const [x, y] = [width / 2, height / 2];
  const upperHalf =
    bevel > 0
      ? [
          { x: -x, y: bevel - y },
          { x: bevel - x, y: -y },
          { x: x - bevel, y: -y },
          { x, y: bevel - y },
        ]
      : [
          { x: -x, y: -y },
          { x, y: -y },
        ];
  return [...upperHalf, ...upperHalf.map((corner) => ({ x: -corner.x, y: -corner.y }))];
}

/** Sixteen sides, so that a flat one meets floors, walls and 45 degree slopes alike. */
export function circle(diameter: number): Point[] {
  const sides = 16;
  const radius = diameter / 2 / cos(TURN / sides / 2);
  return Array.from({ length: sides }, (_, index) => {
    const angle = ((index + 0.5) * TURN) / sides;
    return { x: radius * cos(angle), y: radius * sin(angle) };
  });
}

export function outlineOf(shape: RigidSpec, x: number, y: number, angle: number): Point[] {
  const turn = shape.freedom === 'rolls' ? 0 : angle;
  const sine = sin(turn);
  const cosine = cos(turn);
  return shape.corners.map((corner) => ({
    x: x + corner.x * cosine - corner.y * sine,
    y: y + corner.x * sine + corner.y * cosine,
  }));
}

/** Brings the outline and the box up to date with the centre and the angle. */
export function place({ rigid, shape, box }: RigidBody): void {
  rigid.outline = outlineOf(shape, rigid.x, rigid.y, rigid.angle);
  const bounds = boundsOf(rigid.outline);
  box.x = bounds.x;
  box.y = bounds.y;
  box.width = bounds.width;
  box.height = bounds.height;
}
