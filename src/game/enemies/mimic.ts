import { field } from '../../level/fields.ts';
import { blueprint } from '../blueprint.ts';
import { boxAt, Hitbox } from '../thing.ts';
import { Health, Hurts, Stompable } from './behaviours/combat.ts';
import { Mimics } from './behaviours/mimics.ts';
import { Stunnable } from './behaviours/stun.ts';

export const mimic = blueprint({
  kind: 'mimic',
  symbol: '🐒',
  group: 'enemy',
  help: 'Runs and jumps when the hero does, in a mirror: lead it on to a plate, or into spikes. The pennant stuns it, which puts it out of step.',
  fields: {
    mirror: field.toggle(true, 'Whether it runs the opposite way to the hero.'),
    range: field.number(
      12,
      [2, 20],
      'How far off it copies the hero, in tiles, even through walls.',
    ),
  },
  resets: true,
  components: (place) => [
    Hitbox(boxAt(place, 0.65, 0.85)),
    Mimics({ way: place.fields.mirror ? -1 : 1, range: place.fields.range }),
    Hurts(),
    Stompable(),
    Health(),
    Stunnable(),
  ],
});
