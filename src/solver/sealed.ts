import { query } from '../ecs/query.ts';
import type { World } from '../ecs/world.ts';
import { CATALOGUE } from '../game/catalogue.ts';
import { CurrentLevel } from '../game/current-level.ts';
import { Heroes, heroOf } from '../game/hero/hero.ts';
import { homeOf, undoesMistakes } from '../game/hero/respawn.ts';
import { Doorways } from '../game/machines/doorway.ts';
import { Lock, Locked, NewlyUnlocked } from '../game/objects/door.ts';
import { Flag } from '../game/objects/flag.ts';
import type { KeyColour } from '../game/objects/key-colours.ts';
import { Thing } from '../game/thing.ts';
import { countKinds } from '../level/check.ts';
import type { Placement } from '../level/layout.ts';
import type { Point } from '../level/level.ts';
import { middleOf } from '../physics/box.ts';
import { isBlock } from '../physics/terrain.ts';
import { Pickups } from './queries.ts';

const Flags = query({ thing: Thing }, { with: [Flag] });
const Doors = query({ thing: Thing, lock: Lock }, { with: [Locked] });
const Refunds = query({ lock: Lock }, { with: [NewlyUnlocked] });

/** The cells that a hero who could fly would get to from `start`, stopped only by whole blocks and by `shut` cells. */
function floodFrom(
  world: World,
  starts: readonly Point[],
  shut: readonly Point[],
): (cell: Point) => boolean {
  const { terrain } = world.resource(CurrentLevel);
  const { width, height } = terrain;
  // One row above the level and one below stand for all the open space there.
  const indexOf = ({ x, y }: Point): number => (y + 1) * width + x;
  const [REACHED, SHUT] = [1, 2];
  const cells = new Uint8Array(width * (height + 2));
  for (const cell of shut) cells[indexOf(cell)] = SHUT;
  const waiting: Point[] = [];
  const reach = (x: number, y: number): void => {
    if (y < -1 || y > height || isBlock(terrain.cellAt(x, y)) || cells[indexOf({ x, y })]) return;
    cells[indexOf({ x, y })] = REACHED;
    waiting.push({ x, y });
  };

  const exits = new Map(
    world.queryAll(Doorways).map(({ thing, doorway }) => [indexOf(thing), doorway.to]),
  );
  for (const { x, y } of starts) reach(x, y);
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { x, y } = next;
    reach(x - 1, y);
    reach(x + 1, y);
    reach(x, y - 1);
    reach(x, y + 1);
    const exit = exits.get(indexOf(next));
    if (exit) reach(exit.x, exit.y);
  }
  return (cell) => cells[indexOf(cell)] === REACHED;
}

function heroCell(world: World): Point {
  const { box } = heroOf(world);
  return { x: Math.floor(box.x), y: Math.max(Math.floor(middleOf(box)), -1) };
}

/** What the hero could get to from where it is or from its checkpoint, with these doors shut. */
function floodPast(world: World, doors: readonly { thing: Placement }[]): (cell: Point) => boolean {
  const shut = doors.flatMap(({ thing: { x, y, height } }) =>
    Array.from({ length: height }, (_, row) => ({ x, y: y + row })),
  );
  return floodFrom(world, [heroCell(world), homeOf(world, heroOf(world).entity)], shut);
}

/** Those that are held, and those that giving up would bring back. */
const keysAtHand = (world: World): KeyColour[] => [
  ...world.queryAll(Heroes).flatMap(({ inventory }) => inventory.keys),
  ...(undoesMistakes(world, true) ? world.queryAll(Refunds).map(({ lock }) => lock.colour) : []),
];

const reachesFlag = (world: World, isReached: (cell: Point) => boolean): boolean =>
  world.queryAll(Flags).some(({ thing }) => isReached(thing));

/** Whether even a hero who could fly through gates and doors would find whole blocks between it and every flag. */
export const isSealedOff = (world: World): boolean => !reachesFlag(world, floodPast(world, []));

/** The doors that shut off every flag, if none of their keys is on this side of them. */
export function doorsWithoutKeys(world: World): Placement[] {
  const { level } = world.resource(CurrentLevel);
  const kinds = countKinds(level, CATALOGUE);
  // The pennant fetches keys through walls, and a block may hold one.
  if (kinds.pennant || kinds['prize-block']) return [];
  const held = keysAtHand(world);
  let doors = world.queryAll(Doors).filter(({ lock }) => !held.includes(lock.colour));
  while (doors.length > 0) {
    const isReached = floodPast(world, doors);
    if (reachesFlag(world, isReached)) break;
    const found = world
      .queryAll(Pickups)
      .flatMap(({ thing, pickup }) => (isReached(thing) ? [pickup.key] : []));
    const shut = doors.filter(({ lock }) => !found.includes(lock.colour));
    if (shut.length === doors.length) return shut.map(({ thing }) => thing);
    doors = shut;
  }
  return [];
}

/**
 * Whether only a restart can help: the keys have been spent, giving up would bring none back, and
 * locked doors stand between the checkpoint and every flag.
 */
export function isStranded(world: World): boolean {
  const keysLeft = new Set([
    ...keysAtHand(world),
    ...world.queryAll(Pickups).map(({ pickup }) => pickup.key),
  ]);
  const doors = world.queryAll(Doors).filter(({ lock }) => !keysLeft.has(lock.colour));
  if (doors.length === 0) return false;
  return !reachesFlag(world, floodPast(world, doors)) && !isSealedOff(world);
}
