// The cuckoo's tower, in tiles. A storey is a stack of tiers, and each tier has two rows of hatches:
// one at its ledge, and one overhead, from which the arm is a step to the next ledge.

import type { Component } from '../../../ecs/component.ts';
import type { World } from '../../../ecs/world.ts';
import type { Placement } from '../../../level/layout.ts';
import type { Place } from '../../blueprint.ts';
import { Hitbox, State, Thing } from '../../thing.ts';
import { centreOf, type Arena } from '../arena.ts';
import type { BossRow } from '../boss.ts';
import { highestFeet, type Stage, type Stages } from '../stages.ts';

export const TOWER_WIDTH = 17;
export const TIER_HEIGHT = 5;
export const OVERHEAD = 2.5;
/** The tiers of each storey, from the ground up. */
const STOREYS = [2, 3, 3] as const;
/** Added to each storey: room to stomp in, and the ceiling. */
const LOFT = 3;
const BIRD = { width: 1.7, height: 1.35 };

export function towerStages(place: Placement): Stages {
  const [x, ground] = [place.x + 0.5, place.y + 1];
  const stageOf = (storey: number): Stage => {
    const heights = STOREYS.map((tiers) => tiers * TIER_HEIGHT + LOFT);
    const floor = heights.slice(0, storey).reduce((y, height) => y - height, ground);
    const top = floor - (heights[storey] ?? 0) + 1;
    return {
      arena: { left: x - TOWER_WIDTH / 2, right: x + TOWER_WIDTH / 2, top, floor },
      home: { x, y: floor, ...BIRD },
    };
  };
  return [stageOf(0), stageOf(1), stageOf(2)];
}

/** The y of each tier's ledge, from the floor up. */
export const ledgesOf = ({ top, floor }: Arena): number[] =>
  Array.from(
    { length: Math.floor((floor - top) / TIER_HEIGHT) },
    (_, tier) => floor - tier * TIER_HEIGHT,
  );

/** The ledge of the tier that the leading hero has reached. */
export function ledgeReached(world: World, arena: Arena): number {
  const feet = highestFeet(world, arena);
  return Math.min(...ledgesOf(arena).filter((ledge) => feet <= ledge));
}

export const isAtSummit = (world: World, { arena }: BossRow): boolean =>
  ledgeReached(world, arena) === ledgesOf(arena).at(-1);

/** The x that is `depth` into the wall on a side: -1 or 1. */
export const inWall = (arena: Arena, side: number, depth: number): number =>
  centreOf(arena) + side * (TOWER_WIDTH / 2 + depth);

/** Children that only show where it may come from. */
export const hatches = (place: Place): Component[][] =>
  towerStages(place).flatMap(({ arena }) =>
    ledgesOf(arena)
      .flatMap((ledge) => [ledge, ledge - OVERHEAD])
      .flatMap((y) =>
        ([-1, 1] as const).map((side) => [
          Thing({ ...place, kind: 'hatch' }),
          Hitbox({ x: inWall(arena, side, 0.9), y, ...BIRD }),
          State({ name: 'shut', facing: side > 0 ? -1 : 1 }),
        ]),
      ),
  );
