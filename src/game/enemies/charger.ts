import { field } from '../../level/fields.ts';
import { blueprint } from '../blueprint.ts';
import { boxAt, Hitbox } from '../thing.ts';
import { Attacks } from './behaviours/attacks.ts';
import { Charges } from './behaviours/charges.ts';
import { Health, Hurts, Stompable } from './behaviours/combat.ts';
import { Stunnable } from './behaviours/stun.ts';

export const charger = blueprint({
  kind: 'charger',
  symbol: '🐗',
  group: 'enemy',
  help: 'Waits, paws the ground on seeing the hero, then charges. Stomp it. The pennant stuns it.',
  fields: {
    speed: field.number(9.5, [2, 16], 'Of its charge, in tiles a second.'),
    range: field.number(7, [1, 12], 'How far it sees, in tiles.'),
  },
  resets: true,
  components: (place) => [
    Hitbox(boxAt(place, 0.95, 0.8)),
    Attacks({ range: place.fields.range, above: 1.5, below: 1, restTicks: 30, warnTicks: 36 }),
    Charges({ speed: place.fields.speed, maxTicks: 80, stunTicks: 70 }),
    Hurts(),
    Stompable(),
    Health(),
    Stunnable(),
  ],
});
