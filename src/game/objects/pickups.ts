import { trait, type Component } from '../../ecs/component.ts';
import type { Entity } from '../../ecs/entity.ts';
import type { EntityEvent } from '../../ecs/event.ts';
import { on, type World } from '../../ecs/world.ts';
import type { Placement } from '../../level/layout.ts';
import { blueprint, type Blueprint } from '../blueprint.ts';
import type { CueName } from '../cues.ts';
import { emitCue } from '../emit-cue.ts';
import { DoubleJump, Heroes, HighJump, PoweredUp } from '../hero/hero.ts';
import { Dash } from '../hero/moves/dash.ts';
import { PennantHit } from '../pennant/hit.ts';
import { Progress } from '../progress.ts';
import { Entered, Sensor } from '../sensor.ts';
import { boxAround } from '../thing.ts';
import { keyColour, type KeyColour } from './key-colours.ts';

interface Reward {
  readonly cue: CueName;
  readonly adds?: 'coins' | 'gems';
  readonly key?: KeyColour;
  /** A component for every hero to keep. */
  readonly grants?: () => Component;
}

/** Taken at a touch, and kept through death. */
export const Pickup = trait<Reward>('Pickup', {
  observers: [on(Entered, pickUp), on(PennantHit, gather)],
});

/** The pennant brings back coins and keys. A gem or a power-up has to be reached. */
function gather(world: World, { entity }: PennantHit): void {
  const { adds, key } = world.require(entity, Pickup);
  if (adds === 'coins' || key) pickUp(world, { entity });
}

export function giveKey(world: World, colour: KeyColour): void {
  for (const { inventory } of world.queryAwake(Heroes))
    inventory.keys = [...inventory.keys, colour];
}

/** The power-ups that a hero has taken, so that a partner who joins later can be given them. */
const PowerUps = trait<{ taken: readonly (() => Component)[] }>('PowerUps');

function grant(world: World, entity: Entity, makePower: () => Component): void {
  const { taken = [] } = world.read(entity, PowerUps) ?? {};
  const power = makePower();
  world.add(entity, power, PowerUps({ taken: [...new Set([...taken, makePower])] }));
  world.emit(PoweredUp, { entity, power: power.type });
}

export function copyPowerUps(world: World, from: Entity, to: Entity): void {
  for (const makePower of world.read(from, PowerUps)?.taken ?? []) grant(world, to, makePower);
}

function pickUp(world: World, { entity }: EntityEvent): void {
  const reward = world.require(entity, Pickup);
  // Two heroes may touch it in the same tick.
  world.remove(entity, Pickup);
  if (reward.key) giveKey(world, reward.key);
  if (reward.adds) world.resource(Progress)[reward.adds]++;
  if (reward.grants)
    for (const hero of world.queryAwake(Heroes)) grant(world, hero.entity, reward.grants);
  emitCue(world, reward.cue, entity);
  world.despawn(entity);
}

const offer = (place: Placement, reward: Reward): Component[] => [
  Pickup(reward),
  Sensor({ senses: 'hero', area: boxAround(place, 0.9) }),
];

const pickup = (kind: string, symbol: string, reward: Reward, help: string): Blueprint =>
  blueprint({
    kind,
    symbol,
    group: 'pickup',
    help,
    components: (place) => offer(place, reward),
  });

const powerUp = (kind: string, symbol: string, grants: () => Component, help: string): Blueprint =>
  pickup(kind, symbol, { cue: 'power-up', grants }, help);

export const coin = pickup('coin', '🟡', { cue: 'coin', adds: 'coins' }, 'Marks the way.');
export const gem = pickup('gem', '💎', { cue: 'gem', adds: 'gems' }, 'A prize for a harder way.');

export const key = blueprint({
  kind: 'key',
  symbol: '🔑',
  group: 'pickup',
  help: 'Opens one door of its colour.',
  fields: { colour: keyColour },
  components: (place) => offer(place, { cue: 'key', key: place.fields.colour }),
});

export const highJump = powerUp('high-jump', '🍄', HighJump, 'Jumps clear five tiles, not three.');
export const doubleJump = powerUp('double-jump', '🎈', DoubleJump, 'One more jump in the air.');
export const dash = powerUp('dash', '⚡', Dash, 'An eight-way dash that refills on landing.');
