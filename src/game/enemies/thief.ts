import { field } from '../../level/fields.ts';
import { toTicks } from '../../physics/time.ts';
import { blueprint } from '../blueprint.ts';
import { boxAt, Hitbox } from '../thing.ts';
import { Health, Stompable } from './behaviours/combat.ts';
import { Steals } from './behaviours/steals.ts';

export const thief = blueprint({
  kind: 'thief',
  symbol: '🦝',
  group: 'enemy',
  help: 'Harmless, but snatches the pennant, held or thrown, and runs. Touch it to get the pennant back.',
  fields: {
    speed: field.number(6.5, [2, 12], 'As it flees, in tiles a second. The hero runs at 8.6.'),
    range: field.number(6, [0, 12], 'How far off it notices the pennant, in tiles.'),
    seconds: field.number(10, [2, 30], 'If it is not caught, it tires and lets go after this.'),
  },
  resets: true,
  components(place) {
    const { speed, range, seconds } = place.fields;
    return [
      Hitbox(boxAt(place, 0.75, 0.8)),
      Steals({ speed, range, holdTicks: toTicks(seconds) }),
      Stompable(),
      Health(),
    ];
  },
});
