import { field } from '../../level/fields.ts';
import { blueprint } from '../blueprint.ts';
import { boxAround, Hitbox, State } from '../thing.ts';
import { Attacks } from './behaviours/attacks.ts';
import { Health, Hurts } from './behaviours/combat.ts';
import { facingOf, paceFields } from './behaviours/patrols.ts';
import { Puffs } from './behaviours/puffs.ts';
import { Swims } from './behaviours/swims.ts';

export const swimmer = blueprint({
  kind: 'swimmer',
  symbol: '🐡',
  group: 'enemy',
  help: 'Lives in water, darts at swimmers, and leaps at whoever is above. It cannot be stomped. The pennant puffs it up into a springy raft.',
  fields: {
    ...paceFields(2),
    range: field.number(3.5, [0, 12], 'How far it sees to either side, in tiles.'),
    leap: field.number(2.5, [0.5, 8], 'How high it jumps out of the water, in tiles.'),
  },
  resets: true,
  components(place) {
    const { speed, range, leap } = place.fields;
    const box = boxAround(place, 0.9, 0.7);
    return [
      Hitbox(box),
      State({ facing: facingOf(place) }),
      Attacks({ range, above: 5, below: 3, restTicks: 50, warnTicks: 34 }),
      Swims({ speed, leap, homeY: box.y }),
      Puffs(),
      Hurts(),
      Health(),
    ];
  },
});
