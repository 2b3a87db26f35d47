import { field } from '../../level/fields.ts';
import { blueprint } from '../blueprint.ts';
import { positionOn, routeFrom } from '../route.ts';
import { boxAround, Hitbox } from '../thing.ts';
import { Health, Hurts, Stompable } from './behaviours/combat.ts';
import { Flies } from './behaviours/flies.ts';

export const flyer = blueprint({
  kind: 'flyer',
  symbol: '🐝',
  group: 'enemy',
  help: 'Flies to and fro through its cell. Stomp it to cross a gap.',
  fields: {
    across: field.number(3, [-12, 12], 'The width of its path, in tiles.'),
    rise: field.number(0, [-12, 12], 'The height of its path, in tiles.'),
    speed: field.number(2, [0.25, 10], 'Its average speed, in tiles a second.'),
    phase: field.number(
      0.25,
      [0, 1],
      'How far through its round trip it starts: 0.25 is its cell.',
    ),
  },
  resets: true,
  components(place) {
    const { across, rise } = place.fields;
    const box = boxAround(place, 0.8, 0.7);
    const end = { x: box.x - across / 2, y: box.y + rise / 2 };
    const route = routeFrom(end, across, -rise, place.fields);
    const flight = [Flies(route), Hitbox({ ...box, ...positionOn(route, 0) })];
    return [...flight, Hurts(), Stompable(), Health()];
  },
});
