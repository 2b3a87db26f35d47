import { query } from '../ecs/query.ts';
import type { World } from '../ecs/world.ts';
import { CurrentLevel } from '../game/current-level.ts';
import { Heroes, heroOf } from '../game/hero/hero.ts';
import { homeOf, undoesMistakes } from '../game/hero/respawn.ts';
import { Doorways } from '../game/machines/doorway.ts';
import { Lock, Locked, NewlyUnlocked } from '../game/objects/door.ts';
import { Flag } from '../game/objects/flag.ts';
import { Thing } from '../game/thing.ts';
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
  start: Point,
  shut: readonly Point[] = [],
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
  reach(start.x, start.y);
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

const reachesFlag = (world: World, isReached: (cell: Point) => boolean): boolean =>
  world.queryAll(Flags).some(({ thing }) => isReached(thing));

/** Whether even a hero who could fly through gates and doors would find whole blocks between it and every flag. */
export const isSealedOff = (world: World): boolean =>
  !reachesFlag(world, floodFrom(world, heroCell(world)));

/**
 * Whether only a restart can help: the keys have been spent, giving up would bring none back, and
 * locked doors stand between the checkpoint and every flag.
 */
export function isStranded(world: World): boolean {
  const keysLeft = new Set([
    ...world.queryAll(Heroes).flatMap(({ inventory }) => inventory.keys),
    ...world.queryAll(Pickups).map(({ pickup }) => pickup.key),
    ...(undoesMistakes(world, true) ? world.queryAll(Refunds).map(({ lock }) => lock.colour) : []),
  ]);
  const doors = world.queryAll(Doors).filter(({ lock }) => !keysLeft.has(lock.colour));
  if (doors.length === 0) return false;
  const shut = doors.flatMap(({ thing: { x, y, height } }) =>
    Array.from({ length: height }, (_, row) => ({ x, y: y + row })),
  );
  const starts = [heroCell(world), homeOf(world, heroOf(world).entity)];
  const isOpenFrom = (start: Point, cells?: Point[]): boolean =>
    reachesFlag(world, floodFrom(world, start, cells));
  return (
    !starts.some((start) => isOpenFrom(start, shut)) && starts.some((start) => isOpenFrom(start))
  );
}
