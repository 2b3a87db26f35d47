import { blueprint } from '../blueprint.ts';
import { boxAt, Hitbox, State } from '../thing.ts';
import { Health, Hurts } from './behaviours/combat.ts';
import { Crawls } from './behaviours/crawls.ts';
import { facingOf, paceFields } from './behaviours/patrols.ts';
import { Stunnable } from './behaviours/stun.ts';

export const crawler = blueprint({
  kind: 'crawler',
  symbol: '🦀',
  group: 'enemy',
  help: 'Crawls round floors, walls and ceilings, but not up ice or metal. It cannot be stomped until the pennant knocks it down.',
  fields: paceFields(2.2),
  resets: true,
  components: (place) => [
    Hitbox(boxAt(place, 0.7, 0.7)),
    State({ facing: facingOf(place) }),
    Crawls({ speed: place.fields.speed }),
    Hurts(),
    Health(),
    Stunnable(),
  ],
});
