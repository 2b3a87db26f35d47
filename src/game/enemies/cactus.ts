import { blueprint } from '../blueprint.ts';
import { Box, boxAt } from '../thing.ts';
import { combat, Frail, Hurts } from './behaviours/combat.ts';

export const cactus = blueprint({
  kind: 'cactus',
  symbol: '🌵',
  group: 'enemy',
  help: 'Stands still, and hurts from every side.',
  uses: [combat],
  resets: true,
  parts: (place) => [Box(boxAt(place, 0.7, 0.95)), Hurts(), Frail()],
});
