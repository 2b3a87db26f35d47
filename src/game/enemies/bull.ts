import { field } from '../../level/fields.ts';
import { blueprint } from '../blueprint.ts';
import { Health, Hurts } from './behaviours/combat.ts';
import { Lured } from './behaviours/lured.ts';
import { patrol, patrolFields } from './behaviours/patrols.ts';
import { Returns } from './behaviours/returns.ts';
import { Rideable } from './behaviours/rideable.ts';

export const bull = blueprint({
  kind: 'bull',
  symbol: '🐂',
  group: 'enemy',
  help: 'Land on it to ride over spikes and through enemies; steer, and jump to get off. It charges to a stuck or planted pennant.',
  fields: {
    ...patrolFields(1.2),
    gallop: field.number(10.5, [4, 14], 'Its speed when ridden or lured, in tiles a second.'),
    range: field.number(12, [0, 20], 'How far off it notices the pennant, in tiles.'),
  },
  resets: true,
  components(place) {
    const { gallop: speed, range } = place.fields;
    return [
      ...patrol(place, 0.98, 0.9),
      Rideable({ speed }),
      Lured({ speed, range }),
      Returns(),
      Hurts(),
      Health(),
    ];
  },
});
