import { field } from '../../level/fields.ts';
import { blueprint } from '../blueprint.ts';
import { Hurts } from './behaviours/combat.ts';
import { patrol, patrolFields } from './behaviours/patrols.ts';
import { Returns } from './behaviours/returns.ts';
import { Shelled } from './behaviours/shelled.ts';

export const turtle = blueprint({
  kind: 'turtle',
  symbol: '🐢',
  group: 'enemy',
  help: 'A stomp or the pennant sends it into its shell. A touch or the pennant kicks that through enemies, blocks and switches; mind the rebound.',
  fields: {
    ...patrolFields(1.5),
    slide: field.number(12, [4, 16], 'The speed of its shell, in tiles a second.'),
  },
  resets: true,
  components: (place) => [
    ...patrol(place, 0.8, 0.65),
    Shelled({ speed: place.fields.slide }),
    Returns(),
    Hurts(),
  ],
});
