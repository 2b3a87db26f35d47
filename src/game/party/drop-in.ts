// Player two may join and leave in the middle of an ordinary level. Both are in the run's inputs:
// `LEAVE` takes its hero away, and any button brings it in, floating.

import type { Entity } from '../../ecs/entity.ts';
import { context } from '../../ecs/resource.ts';
import type { World } from '../../ecs/world.ts';
import { Assisted, type Assists } from '../assists.ts';
import { LEAVE, type Buttons } from '../buttons.ts';
import { needsTwo } from '../current-level.ts';
import { Heroes, heroOf, Inventory, Player, type HeroRow } from '../hero/hero.ts';
import { takeOutOfPlay } from '../hero/life.ts';
import { copyPowerUps } from '../objects/pickups.ts';
import { copyPennant } from '../pennant/pennant.ts';
import { pennantOf, sendBack } from '../pennant/state.ts';
import { spawnThing } from '../spawning.ts';
import { enter, Hitbox, Thing } from '../thing.ts';
import { startFloating } from './float.ts';
import { joinParty, prepareParty } from './party.ts';

/** Player two, while it has no hero yet. Until it has, the world plays exactly as a lone player's does. */
const Latecomer = context<{ readonly assists?: Assists }>('Latecomer', {});

export function expectPartner(world: World, assists: Assists): void {
  prepareParty(world);
  world.provide(Latecomer, { assists });
}

const findPartner = (world: World): HeroRow | undefined =>
  world.queryAwake(Heroes).find(({ player }) => player.index === 1);

export const isPartnerIn = (world: World): boolean =>
  (findPartner(world)?.state.name ?? 'away') !== 'away';

/** For a tick in which player two holds something. */
export function dropInOrOut(world: World, buttons: Buttons): void {
  if (needsTwo(world)) return;
  const row = findPartner(world);
  const { assists } = world.resource(Latecomer);
  if (buttons === LEAVE) {
    if (row) leave(world, row);
  } else if (row?.state.name === 'away') startFloating(world, row);
  else if (!row && assists) arrive(world, assists);
}

function leave(world: World, row: HeroRow): void {
  const pennant = pennantOf(world, row.entity);
  if (pennant && pennant.state.name !== 'carried') sendBack(world, pennant);
  takeOutOfPlay(world, row, false);
  enter(row.state, 'away');
}

function arrive(world: World, assists: Assists): void {
  const host = heroOf(world).entity;
  const entity = spawnThing(world, world.require(host, Thing));
  world.add(entity, Player({ index: 1 }), Assisted(assists));
  world.flush();
  for (const hero of [host, entity]) joinParty(world, hero);
  equipLike(world, entity, host);
  startFloating(world, heroOf(world, 1));
}

function equipLike(world: World, entity: Entity, host: Entity): void {
  Object.assign(world.require(entity, Hitbox), world.require(host, Hitbox));
  world.require(entity, Inventory).keys = world.require(host, Inventory).keys;
  copyPowerUps(world, host, entity);
  const pennant = pennantOf(world, host);
  if (pennant) copyPennant(world, pennant.entity, entity);
  world.flush();
}
