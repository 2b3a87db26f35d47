import { blueprint } from '../blueprint.ts';
import { boxAt, Hitbox } from '../thing.ts';
import { Health, Hurts } from './behaviours/combat.ts';
import { standing } from './behaviours/on-foot.ts';
import { Stunnable } from './behaviours/stun.ts';

export const cactus = blueprint({
  kind: 'cactus',
  symbol: '🌵',
  group: 'enemy',
  help: 'Stands still, and hurts from every side. The pennant knocks its needles off for a while.',
  resets: true,
  components: (place, surroundings) => [
    ...standing(place, surroundings),
    Hitbox(boxAt(place, 0.7, 0.95)),
    Hurts(),
    Health(),
    Stunnable(),
  ],
});
