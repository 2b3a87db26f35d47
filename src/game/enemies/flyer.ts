import { blueprint } from '../blueprint.ts';
import { Health, Hurts, Stompable } from './behaviours/combat.ts';
import { flight, flightFields } from './behaviours/flies.ts';
import { Stunnable } from './behaviours/stun.ts';

export const flyer = blueprint({
  kind: 'flyer',
  symbol: '🐝',
  group: 'enemy',
  help: 'Flies to and fro through its cell. Stomp it to cross a gap. The pennant holds it still.',
  fields: flightFields(3, 2),
  resets: true,
  components: (place) => [...flight(place, 0.8, 0.7), Hurts(), Stompable(), Health(), Stunnable()],
});
