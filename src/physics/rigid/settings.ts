export const RIGID_SETTINGS = {
  /** Tiles a second: a third of a tile a tick, which cannot carry a body through anything. */
  maxSpeed: 22,
  /** Radians a second. */
  maxSpin: 10,
  /** Tiles, or radians, a second. */
  stillSpeed: 0.04,
  /** Tiles. Bodies this close wake each other. */
  near: 0.1,
  /** Tiles. A body no deeper than this in a one-way platform came from above. */
  ledgeDepth: 0.4,
  /** Not infinite, or Matter divides by zero when a wall presses straight at the pivot. */
  pivotMass: 1000,
  friction: 0.12,
  iceFriction: 0.002,
  /** Of Matter's solver, in each tick. */
  positionPasses: 6,
  velocityPasses: 8,
};

export type RigidSettings = Readonly<typeof RIGID_SETTINGS>;
