import { blueprint } from '../blueprint.ts';
import { combat, Frail, Hurts } from './behaviours/combat.ts';
import { walking } from './behaviours/on-foot.ts';
import { patrol, patrolFields, patrolling } from './behaviours/patrols.ts';

export const spiny = blueprint({
  kind: 'spiny',
  symbol: '🦔',
  group: 'enemy',
  help: 'Walks to and fro, and cannot be stomped.',
  fields: patrolFields(2.5),
  uses: [walking, patrolling, combat],
  resets: true,
  components: (place) => [...patrol(place, 0.8, 0.7), Hurts(), Frail()],
});
