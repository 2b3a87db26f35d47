import { blueprint } from '../blueprint.ts';
import { combat, Frail, Hurts, Stompable } from './behaviours/combat.ts';
import { walking } from './behaviours/on-foot.ts';
import { patrol, patrolFields, patrolling } from './behaviours/patrols.ts';

export const walker = blueprint({
  kind: 'walker',
  symbol: '🐌',
  group: 'enemy',
  help: 'Walks to and fro. Stomp it to bounce.',
  fields: patrolFields(2),
  uses: [walking, patrolling, combat],
  resets: true,
  components: (place) => [...patrol(place, 0.8, 0.7), Hurts(), Stompable(), Frail()],
});
