import { field } from '../../level/fields.ts';
import { blueprint } from '../blueprint.ts';
import { Health, Hurts } from './behaviours/combat.ts';
import { Guards } from './behaviours/guards.ts';
import { patrol, patrolFields } from './behaviours/patrols.ts';

export const guard = blueprint({
  kind: 'guard',
  symbol: '🛡️',
  group: 'enemy',
  help: 'Marches behind a shield, and is slow to turn. A throw glances off its front: throw the pennant over it, and it is stunned from behind.',
  fields: { ...patrolFields(1.5), range: field.number(7, [0, 12], 'How far it sees, in tiles.') },
  resets: true,
  components: (place) => [
    ...patrol(place, 0.85, 0.95),
    Guards({ range: place.fields.range, above: 4.5, below: 1.5 }),
    Hurts(),
    Health(),
  ],
});
