import { field } from '../../level/fields.ts';
import { blueprint } from '../blueprint.ts';
import { boxAround, Hitbox } from '../thing.ts';
import { Attacks } from './behaviours/attacks.ts';
import { Health, Hurts, Stompable } from './behaviours/combat.ts';
import { Dives } from './behaviours/dives.ts';
import { Stunnable } from './behaviours/stun.ts';

export const diver = blueprint({
  kind: 'diver',
  symbol: '🦇',
  group: 'enemy',
  help: 'Hangs, shrieks, then swoops at where the hero was. Keep moving, or stomp it. The pennant stuns it.',
  fields: {
    speed: field.number(10, [3, 16], 'Of its swoop, in tiles a second.'),
    range: field.number(5, [1, 12], 'How far it sees to either side, in tiles.'),
  },
  resets: true,
  components(place) {
    const box = boxAround(place, 0.75, 0.65);
    return [
      Hitbox(box),
      Attacks({ range: place.fields.range, above: 0, below: 7, restTicks: 40, warnTicks: 30 }),
      Dives({ speed: place.fields.speed, perchX: box.x, perchY: box.y }),
      Hurts(),
      Stompable(),
      Health(),
      Stunnable(),
    ];
  },
});
