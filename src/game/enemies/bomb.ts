import { field } from '../../level/fields.ts';
import { toTicks } from '../../physics/time.ts';
import { blueprint } from '../blueprint.ts';
import { Explodes } from './behaviours/explodes.ts';
import { patrol, patrolFields } from './behaviours/patrols.ts';

export const bomb = blueprint({
  kind: 'bomb',
  symbol: '💣',
  group: 'enemy',
  help: 'Lights its fuse when the hero is near. A touch or the pennant lobs it. Its blast clears enemies and blocks and presses switches, and then another comes.',
  fields: {
    ...patrolFields(1.5),
    seconds: field.number(2.5, [1, 10], 'How long its fuse burns.'),
    range: field.number(2, [0, 12], 'How near the hero lights it, in tiles.'),
  },
  resets: true,
  components: (place) => [
    ...patrol(place, 0.7, 0.75),
    Explodes({ fuseTicks: toTicks(place.fields.seconds), range: place.fields.range }),
  ],
});
