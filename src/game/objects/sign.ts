import { tag } from '../../ecs/component.ts';
import { on, type World } from '../../ecs/world.ts';
import { blueprint } from '../blueprint.ts';
import { emitCue } from '../emit-cue.ts';
import { Entered, Left, Occupied, Sensor, tallArea, type Visit } from '../sensor.ts';
import { enter, State } from '../thing.ts';

export const Sign = tag('Sign', { observers: [on(Entered, show), on(Left, hide)] });

function show(world: World, { entity }: Visit): void {
  enter(world.write(entity, State), 'read');
  emitCue(world, 'sign', entity);
}

function hide(world: World, { entity }: Visit): void {
  if (!world.has(entity, Occupied)) enter(world.write(entity, State), 'idle');
}

export const sign = blueprint({
  kind: 'sign',
  symbol: '💬',
  group: 'goal',
  role: 'sign',
  help: 'Shows its text while the hero is near.',
  components: (place, surroundings) => [
    Sign(),
    Sensor({ senses: 'hero', area: tallArea(place, surroundings, 4, 3) }),
    State(),
  ],
});
