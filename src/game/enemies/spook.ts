import { field } from '../../level/fields.ts';
import { blueprint } from '../blueprint.ts';
import { boxAround, Hitbox } from '../thing.ts';
import { Health, Hurts } from './behaviours/combat.ts';
import { Haunts } from './behaviours/haunts.ts';

export const spook = blueprint({
  kind: 'spook',
  symbol: '👻',
  group: 'enemy',
  help: 'Drifts through walls at the hero, but only from behind. A throw goes through it; a stuck or planted pennant near it dazzles it.',
  fields: {
    speed: field.number(3.5, [0.5, 10], 'In tiles a second.'),
    range: field.number(10, [1, 16], 'How far off it notices the hero, in tiles.'),
  },
  resets: true,
  components(place) {
    const { speed, range } = place.fields;
    return [Hitbox(boxAround(place, 0.8)), Haunts({ speed, range }), Hurts(), Health()];
  },
});
