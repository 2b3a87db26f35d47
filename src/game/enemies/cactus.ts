import { blueprint } from '../blueprint.ts';
import { Hitbox, boxAt } from '../thing.ts';
import { combat, Frail, Hurts } from './behaviours/combat.ts';
import { standing, walking } from './behaviours/on-foot.ts';

export const cactus = blueprint({
  kind: 'cactus',
  symbol: '🌵',
  group: 'enemy',
  help: 'Stands still, and hurts from every side.',
  uses: [walking, combat],
  resets: true,
  components: (place, surroundings) => [
    ...standing(place, surroundings),
    Hitbox(boxAt(place, 0.7, 0.95)),
    Hurts(),
    Frail(),
  ],
});
