import { blueprint } from '../blueprint.ts';
import { Health, Hurts } from './behaviours/combat.ts';
import { flight, flightFields } from './behaviours/flies.ts';
import { Woolly } from './behaviours/woolly.ts';

export const sheep = blueprint({
  kind: 'sheep',
  symbol: '🐑',
  group: 'enemy',
  help: 'A thundercloud that drifts to and fro, and hurts from every side. The pennant sticks in its wool, calms it, and is a moving foothold.',
  fields: flightFields(6, 2),
  resets: true,
  components: (place) => [...flight(place, 1.2, 1), Woolly(), Hurts(), Health()],
});
