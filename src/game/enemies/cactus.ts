import { blueprint } from '../blueprint.ts';
import { Box, boxAt } from '../thing.ts';
import { combat, Frail, Hurts } from './behaviours/combat.ts';
import { standing, walking } from './behaviours/on-foot.ts';

export const cactus = blueprint({
  kind: 'cactus',
  symbol: '🌵',
  group: 'enemy',
  help: 'Stands still, and hurts from every side.',
  uses: [walking, combat],
  resets: true,
  parts: (place, site) => [
    ...standing(place, site),
    Box(boxAt(place, 0.7, 0.95)),
    Hurts(),
    Frail(),
  ],
});
