import { tag } from '../../ecs/component.ts';
import { emitCue } from '../emit-cue.ts';
import { blueprint } from '../blueprint.ts';
import type { Feature } from '../phases.ts';
import { enter, State } from '../thing.ts';
import { Entered, Left, tallArea, Sensor, zones } from '../sensor.ts';

export const Sign = tag('Sign');

const reading: Feature = (world) => {
  world.observeOn(Sign, Entered, (world, { entity }) => {
    enter(world.write(entity, State), 'read');
    emitCue(world, 'sign', entity);
  });
  world.observeOn(Sign, Left, (world, { entity }) => enter(world.write(entity, State), 'idle'));
};

export const sign = blueprint({
  kind: 'sign',
  symbol: '💬',
  group: 'goal',
  role: 'sign',
  help: 'Shows its text while the hero is near.',
  uses: [zones, reading],
  components: (place, surroundings) => [
    Sign(),
    Sensor({ senses: 'hero', area: tallArea(place, surroundings, 4, 3) }),
    State(),
  ],
});
