import { component, tag, trait, type Tag } from '../../ecs/component.ts';
import type { Entity } from '../../ecs/entity.ts';
import { optional, query } from '../../ecs/query.ts';
import { on, type World } from '../../ecs/world.ts';
import { field } from '../../level/fields.ts';
import type { CueName } from '../cues.ts';
import { emitCue } from '../emit-cue.ts';
import { Checkpointed } from '../reset.ts';
import { Occupied } from '../sensor.ts';
import { NeverSleeps } from '../sleep.ts';
import { enter, State } from '../thing.ts';
import { tuning } from '../versioned.ts';
import { GoalCondition } from './flag.ts';

export const TriggerTuning = tuning('trigger', { ticksPerTickTock: 30 });

export const channel = field.word(
  '1',
  'Machines answer to the switches and plates on their channel.',
);

interface TriggerSpec {
  readonly channel: string;
  /** How long it stays on once left. `Infinity` for good. */
  readonly holdTicks: number;
  readonly onCue: CueName;
  readonly offCue: CueName;
}

/** On while its zone is occupied, and for a while after. */
export const Trigger = trait<TriggerSpec>('Trigger', {
  requires: () => [Countdown(), State({ name: 'off' }), NeverSleeps()],
  systems: [workTriggers],
});

export const Countdown = component('Countdown', { ticks: 0 });

export const Triggers = query({
  trigger: Trigger,
  countdown: Countdown,
  state: State,
  pressed: optional(Occupied),
});

/** Turned on since the last checkpoint. */
const NewlyPressed: Tag = tag('NewlyPressed', {
  observers: [on(Checkpointed, (world, { entity }) => world.remove(entity, NewlyPressed))],
});

/** Something other than being occupied turns it on. */
export const Latching = tag('Latching');

export function turnOn(world: World, entity: Entity): void {
  const [trigger, state] = [world.require(entity, Trigger), world.require(entity, State)];
  world.require(entity, Countdown).ticks = trigger.holdTicks;
  if (state.name === 'on') return;
  enter(state, 'on');
  world.remove(entity, GoalCondition);
  if (trigger.holdTicks === Infinity && !world.has(entity, Latching))
    world.add(entity, NewlyPressed());
  emitCue(world, trigger.onCue, entity);
}

export function turnOff(world: World, entity: Entity): void {
  world.require(entity, Countdown).ticks = 0;
  enter(world.require(entity, State), 'off');
  emitCue(world, world.require(entity, Trigger).offCue, entity);
}

export function workTriggers(world: World): void {
  const { ticksPerTickTock } = world.resource(TriggerTuning);
  for (const { entity, countdown, state, pressed } of world.queryAwake(Triggers)) {
    if (pressed && !world.has(entity, Latching)) turnOn(world, entity);
    else if (countdown.ticks > 0) {
      if (countdown.ticks-- % ticksPerTickTock === 0) emitCue(world, 'switch-tick', entity);
    } else if (state.name === 'on') turnOff(world, entity);
  }
}

export function releaseNewPresses(world: World, channel: string): void {
  for (const { entity, trigger, countdown } of world.queryAwake(Triggers)) {
    if (trigger.channel === channel && world.has(entity, NewlyPressed)) countdown.ticks = 0;
  }
}
