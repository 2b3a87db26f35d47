import { field } from '../../level/fields.ts';
import { toTicks } from '../../physics/time.ts';
import { blueprint } from '../blueprint.ts';
import { boxAt, Hitbox } from '../thing.ts';
import { Attacks } from './behaviours/attacks.ts';
import { Health, Hurts, Stompable } from './behaviours/combat.ts';
import { standing } from './behaviours/on-foot.ts';
import { Shoots } from './behaviours/shoots.ts';
import { Stunnable } from './behaviours/stun.ts';

export const shooter = blueprint({
  kind: 'shooter',
  symbol: '🌻',
  group: 'enemy',
  help: 'Swells, then spits a seed straight along its row. Stomp it. The pennant stuns it, and bats seeds away.',
  fields: {
    speed: field.number(6.5, [2, 14], 'Of its seeds, in tiles a second.'),
    range: field.number(10, [1, 12], 'How far it sees and shoots, in tiles.'),
    rest: field.number(1, [0.2, 10], 'Seconds it waits between shots.'),
  },
  resets: true,
  components(place, surroundings) {
    const { speed, range, rest } = place.fields;
    return [
      Hitbox(boxAt(place, 0.7, 0.95)),
      Attacks({ range, above: 3, below: 2, restTicks: toTicks(rest), warnTicks: 32 }),
      Shoots({ speed, range }),
      ...standing(place, surroundings),
      Hurts(),
      Stompable(),
      Health(),
      Stunnable(),
    ];
  },
});
