import { field } from '../../level/fields.ts';
import { toTicks } from '../../physics/time.ts';
import { blueprint } from '../blueprint.ts';
import { boxAt, Hitbox } from '../thing.ts';
import { Attacks } from './behaviours/attacks.ts';
import { Health } from './behaviours/combat.ts';
import { Drops } from './behaviours/drops.ts';

export const dropper = blueprint({
  kind: 'dropper',
  symbol: '🗿',
  group: 'enemy',
  help: 'Trembles, slams down on whatever is below, then rises: ride it up. The pennant sets it off from afar.',
  fields: {
    range: field.number(
      1.5,
      [0, 6],
      'How far it sees to either side, in tiles. With 0, only the pennant wakes it.',
    ),
    seconds: field.number(1.2, [0.2, 10], 'How long it lies before it rises.'),
  },
  resets: true,
  components(place) {
    const { range, seconds } = place.fields;
    const box = boxAt(place, 0.96, 1);
    return [
      Hitbox(box),
      Attacks({
        range: range > 0 ? range : -Infinity,
        above: -0.5,
        below: 12,
        restTicks: 20,
        warnTicks: 26,
      }),
      Drops({ homeY: box.y, lieTicks: toTicks(seconds) }),
      Health(),
    ];
  },
});
