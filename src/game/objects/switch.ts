import { tag, trait, type Component, type Trait } from '../../ecs/component.ts';
import type { Entity } from '../../ecs/entity.ts';
import { query } from '../../ecs/query.ts';
import { on, type World } from '../../ecs/world.ts';
import { field } from '../../level/fields.ts';
import { toTicks } from '../../physics/time.ts';
import { blueprint } from '../blueprint.ts';
import { PennantHit } from '../pennant/hit.ts';
import { Resetting } from '../reset.ts';
import { Entered, Occupied, Sensor } from '../sensor.ts';
import { boxAt, State } from '../thing.ts';
import { tuning } from '../versioned.ts';
import { GoalCondition } from './flag.ts';
import { channel, Latching, Trigger, turnOff, turnOn } from './triggers.ts';

export const SwitchTuning = tuning('switch', {
  /** A pennant on its way back passes a toggle that was flipped this recently, so one throw is one flip. */
  passTicks: 45,
});

const Switch = tag('Switch', {
  observers: [on(PennantHit, (world, { entity }) => turnOn(world, entity))],
});

/** Flips at each touch. The wrong state may bar the way, so a reset puts back the checkpoint's. */
export const Toggle: Trait<{ wasOn: boolean }> = trait<{ wasOn: boolean }>('Toggle', {
  requires: () => [Latching()],
  observers: [
    on(Entered, (world, { entity, visitor }) => {
      if (world.require(entity, Occupied).by.every((other) => other === visitor))
        flip(world, entity);
    }),
    on(PennantHit, (world, { entity, isReturning }) => {
      const isFresh = world.require(entity, State).ticks < world.resource(SwitchTuning).passTicks;
      if (!isReturning || !isFresh) flip(world, entity);
    }),
    on(Resetting, (world, { entity }) => {
      const isTimed = world.require(entity, Trigger).holdTicks !== Infinity;
      if (!isTimed && isOn(world, entity) !== world.require(entity, Toggle).wasOn)
        flip(world, entity);
    }),
  ],
});

const Toggles = query({}, { with: [Toggle] });

/** Call at every change of checkpoint: at one that is come back to, a later one's levers may shut the hero in. */
export function rememberToggles(world: World): void {
  for (const { entity } of world.queryAll(Toggles))
    world.add(entity, Toggle({ wasOn: isOn(world, entity) }));
}

const isOn = (world: World, entity: Entity): boolean => world.require(entity, State).name === 'on';

const flip = (world: World, entity: Entity): void =>
  isOn(world, entity) ? turnOff(world, entity) : turnOn(world, entity);

export const pressSwitch = blueprint({
  kind: 'switch',
  symbol: '🔘',
  group: 'machine',
  help: 'Turns on at a touch, or when the pennant passes. The flag is furled until every switch has been pressed.',
  fields: {
    channel,
    seconds: field.number(0, [0, 120], 'How long it stays on. 0 is for good.'),
    toggles: field.toggle(false, 'A second touch turns it off again.'),
    optional: field.toggle(false, 'The flag does not need it.'),
  },
  components: (place): Component[] => [
    Trigger({
      channel: place.fields.channel,
      holdTicks: place.fields.seconds > 0 ? toTicks(place.fields.seconds) : Infinity,
      onCue: 'switch',
      offCue: 'switch-off',
    }),
    Sensor({ senses: 'weight', area: boxAt(place, 0.9, 0.9) }),
    place.fields.toggles ? Toggle({ wasOn: false }) : Switch(),
    ...(place.fields.optional ? [] : [GoalCondition()]),
  ],
});
