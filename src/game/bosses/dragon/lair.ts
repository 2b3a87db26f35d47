// The dragon's lair, in tiles: three halls in a row on one floor, and then a shaft.

import type { World } from '../../../ecs/world.ts';
import type { Placement } from '../../../level/layout.ts';
import type { Arena } from '../arena.ts';
import type { BossRow } from '../boss.ts';
import { highestFeet, type Stage, type Stages } from '../stages.ts';

export const DRAGON_SIZE = { width: 2.8, height: 4.3 };
/** Its acts, each named for where it is fought. */
export const Act = { Hoard: 0, Hall: 1, Lake: 2, Shaft: 3 } as const;

const WIDTH = 21;
const HALL_HEIGHT = 12;
/** From the middle of one arena to the next. */
const PITCH = 31;
/** From the shaft's floor up to the ledge that the last leap is made from, and from there to its top. */
const SHAFT = { climb: 45, sky: 14 };
/** Where it waits in each arena, from the middle of the floor. */
const HOMES = [
  { x: 7, y: 0 },
  { x: 5, y: 0 },
  { x: 0, y: -3.5 },
  { x: 8, y: -2 },
] as const;

export function lairStages(place: Placement): Stages {
  const floor = place.y + 1;
  const stageOf = (act: (typeof Act)[keyof typeof Act]): Stage => {
    const centre = place.x + 0.5 - HOMES[0].x + act * PITCH;
    const top = floor - (act === Act.Shaft ? SHAFT.climb + SHAFT.sky : HALL_HEIGHT);
    return {
      arena: { left: centre - WIDTH / 2, right: centre + WIDTH / 2, top, floor },
      home: { x: centre + HOMES[act].x, y: floor + HOMES[act].y, ...DRAGON_SIZE },
    };
  };
  return [stageOf(Act.Hoard), stageOf(Act.Hall), stageOf(Act.Lake), stageOf(Act.Shaft)];
}

export const summitOf = ({ floor }: Arena): number => floor - SHAFT.climb;

/** A jump from the summit counts, and so does the start of a fall from it. */
export const hasReachedSummit = (world: World, { arena }: BossRow): boolean =>
  highestFeet(world, arena) <= summitOf(arena) + 0.5;
