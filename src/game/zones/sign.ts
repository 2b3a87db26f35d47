import { tag } from '../../ecs/component.ts';
import { announce } from '../announce.ts';
import { blueprint } from '../blueprint.ts';
import type { Feature } from '../phases.ts';
import { enter, State } from '../thing.ts';
import { Entered, Left, tallArea, Zone, zones } from './zone.ts';

export const Sign = tag('Sign');

const reading: Feature = (world) => {
  world.observeOn(Sign, Entered, (world, { entity }) => {
    enter(world.get(entity, State), 'read');
    announce(world, 'sign', entity);
  });
  world.observeOn(Sign, Left, (world, { entity }) => enter(world.get(entity, State), 'idle'));
};

export const sign = blueprint({
  kind: 'sign',
  symbol: '💬',
  group: 'goal',
  role: 'sign',
  help: 'Shows its text while the hero is near.',
  uses: [zones, reading],
  parts: (place, site) => [
    Sign(),
    Zone({ senses: 'hero', area: tallArea(place, site, 4, 3) }),
    State(),
  ],
});
