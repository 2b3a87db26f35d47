import { blueprint } from '../blueprint.ts';
import { Health, Hurts, Stompable } from './behaviours/combat.ts';
import { patrol, patrolFields } from './behaviours/patrols.ts';
import { Stunnable } from './behaviours/stun.ts';

export const walker = blueprint({
  kind: 'walker',
  symbol: '🐌',
  group: 'enemy',
  help: 'Walks to and fro. Stomp it to bounce. The pennant stuns it.',
  fields: patrolFields(2),
  resets: true,
  components: (place) => [...patrol(place, 0.8, 0.7), Hurts(), Stompable(), Health(), Stunnable()],
});
