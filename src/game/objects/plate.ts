// A solved puzzle stays solved. A death leaves a body on the plate that it holds down, and one that
// held a plate at the last checkpoint goes back there and not to its own cell.

import { tag, trait, type Component, type Trait } from '../../ecs/component.ts';
import type { Entity } from '../../ecs/entity.ts';
import { query } from '../../ecs/query.ts';
import { on, type World } from '../../ecs/world.ts';
import { field } from '../../level/fields.ts';
import type { Point } from '../../level/level.ts';
import { toTicks } from '../../physics/time.ts';
import { blueprint } from '../blueprint.ts';
import { displace, Rigid } from '../bodies/rigid.ts';
import { carrierUnder } from '../carriers.ts';
import { Checkpointed, Resetting, Spared, type Reset } from '../reset.ts';
import { Occupied, Sensor } from '../sensor.ts';
import { boxAt, Thing } from '../thing.ts';
import { rule } from '../versioned.ts';
import { channel, Countdown, Trigger } from './triggers.ts';

/** Still counting down, a plate would send off the platform that it rides before the hero is aboard. */
export const releaseIfCarried = rule(function releaseIfCarried(world: World, plate: Entity): void {
  if (carrierUnder(world, world.require(plate, Thing)) !== undefined)
    world.require(plate, Countdown).ticks = 0;
});

const Plate = tag('Plate', {
  observers: [
    on(Checkpointed, (world, { entity }) => {
      for (const body of bodiesOn(world, entity)) {
        const { x, y } = world.require(body, Rigid);
        world.add(body, Parked({ x, y }));
      }
    }),
    on(Resetting, (world, { entity, gaveUp }) => {
      if (!gaveUp) for (const body of bodiesOn(world, entity)) world.add(body, Spared());
      releaseIfCarried(world, entity);
    }),
  ],
});

/** Where a body held a plate down at the last checkpoint. */
const Parked: Trait<Point> = trait('Parked', {
  observers: [
    on(
      Checkpointed,
      (world, { entity }) => holdsPlate(world, entity) || world.remove(entity, Parked),
    ),
    on(Resetting, park),
  ],
});

const HeldPlates = query({ pressed: Occupied }, { with: [Plate] });

const bodiesOn = (world: World, plate: Entity): Entity[] =>
  world.read(plate, Occupied)?.by.filter((weight) => world.has(weight, Rigid)) ?? [];

export const holdsPlate = (world: World, weight: Entity): boolean =>
  world.queryAwake(HeldPlates).some(({ pressed }) => pressed.by.includes(weight));

function park(world: World, { entity, gaveUp }: Reset): void {
  world.add(entity, Spared());
  if (!gaveUp && holdsPlate(world, entity)) return;
  const [spot, rigid] = [world.require(entity, Parked), world.require(entity, Rigid)];
  displace(world, entity, spot.x - rigid.x, spot.y - rigid.y);
  Object.assign(rigid, { vx: 0, vy: 0, spin: 0, still: 0 });
}

export const plate = blueprint({
  kind: 'plate',
  symbol: '🔲',
  group: 'machine',
  help: 'On while the hero, an enemy, a crate, a boulder or a planted pennant holds it down.',
  fields: { channel, seconds: field.number(0, [0, 120], 'How long it stays on once left.') },
  components: (place): Component[] => [
    Trigger({
      channel: place.fields.channel,
      holdTicks: toTicks(place.fields.seconds),
      onCue: 'plate',
      offCue: 'plate-off',
    }),
    Sensor({ senses: 'weight', area: boxAt(place, 0.8, 0.2) }),
    Plate(),
  ],
});
