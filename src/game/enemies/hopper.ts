import { field } from '../../level/fields.ts';
import { blueprint } from '../blueprint.ts';
import { boxAt, Hitbox } from '../thing.ts';
import { Attacks } from './behaviours/attacks.ts';
import { Health, Hurts, Stompable } from './behaviours/combat.ts';
import { Hops } from './behaviours/hops.ts';
import { Stunnable } from './behaviours/stun.ts';

export const hopper = blueprint({
  kind: 'hopper',
  symbol: '🐸',
  group: 'enemy',
  help: 'Crouches, then leaps at the hero. Stomp it. The pennant stuns it.',
  fields: {
    height: field.number(2.8, [1, 8], 'Of its leap, in tiles.'),
    distance: field.number(3, [0, 8], 'Of its leap, in tiles.'),
    range: field.number(8, [1, 12], 'How far it sees, in tiles.'),
  },
  resets: true,
  components: (place) => [
    Hitbox(boxAt(place, 0.8, 0.7)),
    Attacks({ range: place.fields.range, above: 4, below: 3, restTicks: 40, warnTicks: 28 }),
    Hops({ height: place.fields.height, distance: place.fields.distance }),
    Hurts(),
    Stompable(),
    Health(),
    Stunnable(),
  ],
});
