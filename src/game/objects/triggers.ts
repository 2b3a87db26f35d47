import { component, tag, trait, type Component } from '../../ecs/component.ts';
import { optional, query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { field } from '../../level/fields.ts';
import { toTicks } from '../../physics/time.ts';
import { emitCue } from '../emit-cue.ts';
import { blueprint } from '../blueprint.ts';
import { Rigid } from '../bodies/rigid.ts';
import type { CueName } from '../cues.ts';
import { Respawning } from '../hero/life.ts';
import type { Feature } from '../phases.ts';
import { NeverSleeps } from '../sleep.ts';
import { Spared } from '../spawning.ts';
import { boxAt, enter, State } from '../thing.ts';
import { GoalCondition } from './flag.ts';
import { Occupied, Sensor, zones } from '../sensor.ts';

const TICKS_PER_TICKTOCK = 30;

export const channel = field.word('1', 'Gates answer to the switches and plates on their channel.');

interface TriggerSpec {
  readonly channel: string;
  /** How long it stays on once left. `Infinity` for good. */
  readonly holdTicks: number;
  readonly onCue: CueName;
  readonly offCue: CueName;
}

/** On while its zone is occupied, and for a while after. */
export const Trigger = trait<TriggerSpec>('Trigger', () => [
  Countdown(),
  State({ name: 'off' }),
  NeverSleeps(),
]);

export const Countdown = component('Countdown', { ticks: 0 });

export const Triggers = query({
  trigger: Trigger,
  countdown: Countdown,
  state: State,
  pressed: optional(Occupied),
});

const Plate = tag('Plate');
const HeldPlates = query({ pressed: Occupied }, { with: [Plate] });

function workTriggers(world: World): void {
  for (const { entity, trigger, countdown, state, pressed } of world.queryAwake(Triggers)) {
    if (pressed) {
      countdown.ticks = trigger.holdTicks;
      if (state.name === 'on') continue;
      enter(state, 'on');
      world.remove(entity, GoalCondition);
      emitCue(world, trigger.onCue, entity);
    } else if (countdown.ticks > 0) {
      if (countdown.ticks-- % TICKS_PER_TICKTOCK === 0) emitCue(world, 'switch-tick', entity);
    } else if (state.name === 'on') {
      enter(state, 'off');
      emitCue(world, trigger.offCue, entity);
    }
  }
}

/** A solved puzzle stays solved: a body that holds a plate down is not sent home by a death. */
function spareWeights(world: World): void {
  for (const { pressed } of world.queryAwake(HeldPlates)) {
    for (const weight of pressed.by) if (world.has(weight, Rigid)) world.add(weight, Spared());
  }
}

const triggering: Feature = (world, schedule) => {
  schedule.add('zones', workTriggers);
  world.observe(Respawning, spareWeights);
};

export const pressSwitch = blueprint({
  kind: 'switch',
  symbol: '🔘',
  group: 'machine',
  help: 'Turns on at a touch. The flag is furled until every switch has been pressed.',
  fields: { channel, seconds: field.number(0, [0, 120], 'How long it stays on. 0 is for good.') },
  uses: [zones, triggering],
  components: (place): Component[] => [
    Trigger({
      channel: place.fields.channel,
      holdTicks: place.fields.seconds > 0 ? toTicks(place.fields.seconds) : Infinity,
      onCue: 'switch',
      offCue: 'switch-off',
    }),
    Sensor({ senses: 'weight', area: boxAt(place, 0.9, 0.9) }),
    GoalCondition(),
  ],
});

export const plate = blueprint({
  kind: 'plate',
  symbol: '🔲',
  group: 'machine',
  help: 'On while the hero, an enemy, a crate or a boulder holds it down.',
  fields: { channel, seconds: field.number(0, [0, 120], 'How long it stays on once left.') },
  uses: [zones, triggering],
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
