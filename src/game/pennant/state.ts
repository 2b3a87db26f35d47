// A pennant's `State` says where it is:
//
//   waiting → carried → thrown  → stuck ⇄ bent → returning → carried
//                     → dropped → planted      ↗
//                       thrown  → hooked, on a zip line → carried
//
// A thief can take it from any of these. It is then `stolen`, until it is `returning`.

import { component } from '../../ecs/component.ts';
import { NO_ENTITY, type Entity } from '../../ecs/entity.ts';
import { query, type RowOf } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { Heavy } from '../motion.ts';
import { Moving } from '../riding.ts';
import { OneWay, Solid } from '../solids.ts';
import { enter, Hitbox, State } from '../thing.ts';

export const Pennant = component('Pennant', {
  owner: NO_ENTITY,
  /** Tiles flown since it left the hand. */
  flown: 0,
  /** What it has hit on this pass. */
  struck: [] as readonly Entity[],
  /** What it is lodged in, or `NO_ENTITY` for terrain, and where that was when last looked at. */
  anchor: NO_ENTITY,
  anchorX: 0,
  anchorY: 0,
  anchorAngle: 0,
  /** A hero has stood on it and is not yet clear of it, and so is not lifted back on. */
  trodden: false,
});

/** On a hero who has a pennant, wherever that is. */
export const Bearer = component('Bearer', {
  pennant: NO_ENTITY,
  /** Ticks left in which a press of throw still waits to be used. */
  throwBuffer: 0,
  /** Ticks left of hanging in the air after a throw, and whether that has been used up. */
  hangTicks: 0,
  hasHung: false,
  /** Holding jump opens the sail once the hero's feet are lower than this. */
  sailBelow: 0,
});

export const Pennants = query({ pennant: Pennant, box: Hitbox, state: State });
export type PennantRow = RowOf<typeof Pennants>;

/** Tiles. Of the pole, and so of a foothold. */
export const THICKNESS = 0.2;

export const findPennant = (world: World, wanted: Entity): PennantRow | undefined =>
  world.queryAwake(Pennants).find(({ entity }) => entity === wanted);

export function pennantOf(world: World, hero: Entity): PennantRow | undefined {
  const bearer = world.read(hero, Bearer);
  return bearer && findPennant(world, bearer.pennant);
}

export const isCarrying = (world: World, hero: Entity): boolean =>
  pennantOf(world, hero)?.state.name === 'carried';

/** Whether it is at rest out of the hand: stuck in something, or planted. */
export const isLodged = ({ state: { name } }: PennantRow): boolean =>
  name === 'stuck' || name === 'bent' || name === 'planted';

/** Enters a state in which it is neither a foothold nor a weight. */
export function release(world: World, { entity, pennant, state }: PennantRow, name: string): void {
  for (const type of [Solid, OneWay, Heavy]) world.remove(entity, type);
  Object.assign(pennant, { flown: 0, struck: [], anchor: NO_ENTITY, trodden: false });
  Object.assign(world.require(entity, Moving), { dx: 0, dy: 0 });
  enter(state, name);
}

export function sendBack(world: World, row: PennantRow): void {
  release(world, row, 'returning');
}
