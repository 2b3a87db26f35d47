import { NO_ENTITY, type Entity } from '../ecs/entity.ts';
import type { Point } from '../level/level.ts';
import type { Box } from './box.ts';
import { isInside, isInsideTerrain } from './overlap.ts';
import { Sweep, type Hit } from './sweep.ts';
import type { Terrain } from './terrain.ts';

/** A solid entity. A rigid body is solid within its outline, anything else within its box. */
interface Obstacle {
  readonly entity: Entity;
  readonly box: Readonly<Box>;
  readonly rigid: { readonly outline: readonly Point[] } | undefined;
  /** Set for one that is a ledge. */
  readonly oneWay: object | undefined;
}

/** What a sweep goes through. */
export interface Passing {
  readonly ledges?: boolean;
  readonly entity?: Entity;
}

/** Tiles. More than any tolerance of a sweep. */
const NEAR = 0.1;

const NOTHING: Passing = { ledges: false, entity: NO_ENTITY };
export const THROUGH_LEDGES: Passing = { ledges: true, entity: NO_ENTITY };

export const SWEEP_SETTINGS = {
  /** Rise over run. Anything steeper is slid down, not stood on. */
  steepestFloor: 1.25,
  /** Tiles. A lip this low is walked over. */
  lip: 0.1,
  /** Tiles. How finely a way round a corner, or out of a solid, is searched for. */
  nudge: 0.025,
};

/** Everything solid, as the hero and the enemies meet it. */
export class Space {
  private readonly scratch = new Sweep();

  constructor(
    readonly terrain: Terrain,
    private readonly obstacles: () => readonly Obstacle[],
    readonly settings: Readonly<typeof SWEEP_SETTINGS> = SWEEP_SETTINGS,
  ) {}

  sweepX(box: Readonly<Box>, distance: number): Hit | undefined {
    return this.sweep(box, false, distance);
  }

  sweepY(box: Readonly<Box>, distance: number, passing = NOTHING): Hit | undefined {
    return this.sweep(box, true, distance, passing);
  }

  obstacleAt(box: Readonly<Box>): Obstacle | undefined {
    const { x, width } = box;
    for (const obstacle of this.obstacles()) {
      if (2 * Math.abs(obstacle.box.x - x) > width + obstacle.box.width) continue;
      if (!obstacle.oneWay && isInside(box, obstacle.box, obstacle.rigid?.outline)) return obstacle;
    }
    return undefined;
  }

  fits(box: Readonly<Box>): boolean {
    return !isInsideTerrain(box, this.terrain) && !this.obstacleAt(box);
  }

  sweep(
    box: Readonly<Box>,
    vertical: boolean,
    distance: number,
    passing = NOTHING,
  ): Hit | undefined {
    const sweep = this.scratch;
    sweep.begin(box, vertical, distance);
    sweep.againstTerrain(this.terrain, !passing.ledges);
    const { x } = box;
    const span = box.width + 2 * (vertical ? 0 : Math.abs(distance)) + NEAR;
    for (const obstacle of this.obstacles()) {
      // Nearly all are far away, so this test is written out.
      if (2 * Math.abs(obstacle.box.x - x) > span + obstacle.box.width) continue;
      const { entity, rigid, oneWay } = obstacle;
      if (oneWay && !(vertical && distance > 0 && !passing.ledges)) continue;
      if (entity !== passing.entity) sweep.against(obstacle.box, rigid?.outline, entity);
    }
    return sweep.hit;
  }
}
