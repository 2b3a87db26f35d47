import { blueprint } from '../blueprint.ts';
import { Health, Hurts } from './behaviours/combat.ts';
import { patrol, patrolFields } from './behaviours/patrols.ts';
import { Stunnable } from './behaviours/stun.ts';

export const spiny = blueprint({
  kind: 'spiny',
  symbol: '🦔',
  group: 'enemy',
  help: 'Walks to and fro, and cannot be stomped. The pennant flips it over, and then it can.',
  fields: patrolFields(2.5),
  resets: true,
  components: (place) => [...patrol(place, 0.8, 0.7), Hurts(), Health(), Stunnable()],
});
