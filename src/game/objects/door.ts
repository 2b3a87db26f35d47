import { tag, trait, type Tag } from '../../ecs/component.ts';
import type { Entity } from '../../ecs/entity.ts';
import { query } from '../../ecs/query.ts';
import { on, type World } from '../../ecs/world.ts';
import { blueprint } from '../blueprint.ts';
import { emitCue } from '../emit-cue.ts';
import { Heroes, Inventory } from '../hero/hero.ts';
import { Deflects } from '../pennant/hit.ts';
import { Checkpointed, Resetting } from '../reset.ts';
import { Entered, Occupied, Sensor, type Visit } from '../sensor.ts';
import { SleepsLightly } from '../sleep.ts';
import { dissolve, Solid } from '../solids.ts';
import { boxAround, boxAt, enter, Hitbox, State } from '../thing.ts';
import { keyColour, type KeyColour } from './key-colours.ts';
import { giveKey, key } from './pickups.ts';

/** Tiles. A door opens just before the hero gets to it, so a run is not broken. */
const REACH = 0.2;

export const Locked = tag('Locked', {
  systems: [unlockDoors],
  observers: [on(Entered, cueIfLocked)],
});

/** Opened since the last checkpoint. */
export const NewlyUnlocked: Tag = tag('NewlyUnlocked', {
  observers: [
    on(Checkpointed, (world, { entity }) => world.remove(entity, NewlyUnlocked)),
    on(Resetting, (world, { entity, gaveUp }) => gaveUp && lockAgain(world, entity)),
  ],
});

const TriedDoors = query({ state: State, box: Hitbox, occupied: Occupied }, { with: [Locked] });

/** The colour of key that a door takes. */
export const Lock = trait<{ colour: KeyColour }>('Lock');

export const hasKey = (world: World, hero: Entity, door: Entity): boolean =>
  world.require(hero, Inventory).keys.includes(world.require(door, Lock).colour);

function spendKey(world: World, door: Entity): void {
  for (const { inventory } of world.queryAwake(Heroes)) {
    const spent = inventory.keys.indexOf(world.require(door, Lock).colour);
    inventory.keys = inventory.keys.filter((_, index) => index !== spent);
  }
}

export function unlockDoors(world: World): void {
  for (const { entity, state, box, occupied } of world.queryAwake(TriedDoors)) {
    if (!occupied.by.some((hero) => hasKey(world, hero, entity))) continue;
    spendKey(world, entity);
    world.remove(entity, Locked);
    world.add(entity, NewlyUnlocked());
    dissolve(world, entity, box);
    enter(state, 'open');
    emitCue(world, 'door', entity);
  }
}

function cueIfLocked(world: World, { entity, visitor }: Visit): void {
  if (!hasKey(world, visitor, entity)) emitCue(world, 'locked', entity);
}

/** It may have been the wrong door, so the key is given back. */
function lockAgain(world: World, door: Entity): void {
  giveKey(world, world.require(door, Lock).colour);
  world.remove(door, NewlyUnlocked);
  world.add(door, Locked(), Solid());
  enter(world.write(door, State), 'closed');
}

export const door = blueprint({
  kind: 'door',
  symbol: '🚪',
  group: 'machine',
  help: 'Solid until the hero brings a key of its colour, which it uses up. A column is one door.',
  joins: 'column',
  fields: { colour: keyColour },
  workedBy: { kinds: [key.kind], sharing: 'colour' },
  barrier: true,
  components: (place) => [
    Locked(),
    Lock({ colour: place.fields.colour }),
    Sensor({ senses: 'hero', area: boxAround(place, 1 + 2 * REACH, place.height + 2 * REACH) }),
    Hitbox(boxAt(place)),
    Solid(),
    State({ name: 'closed' }),
    Deflects(),
    SleepsLightly(),
  ],
});
