import { field } from '../../level/fields.ts';
import { toTicks } from '../../physics/time.ts';
import { blueprint } from '../blueprint.ts';
import { boxAt, Hitbox, State } from '../thing.ts';
import { Blows } from './behaviours/blows.ts';
import { Stunnable } from './behaviours/stun.ts';

const AIMS = { left: { dx: -1, dy: 0 }, right: { dx: 1, dy: 0 }, up: { dx: 0, dy: -1 } };

export const blower = blueprint({
  kind: 'blower',
  symbol: '🐘',
  group: 'enemy',
  help: 'Harmless, but its gusts shove the hero and carry a sail far. They blow the pennant back; between them, it stuns.',
  fields: {
    aim: field.choice(['left', 'right', 'up'], 'The way it blows. Up lifts only a sail.'),
    range: field.integer(8, [1, 16], 'How far its gust reaches, in tiles.'),
    seconds: field.number(2.5, [0.5, 30], 'How long it blows.'),
    rest: field.number(1, [0, 10], 'Seconds it waits before it draws breath.'),
  },
  resets: true,
  components(place) {
    const { aim, range, seconds, rest } = place.fields;
    return [
      Hitbox(boxAt(place, 0.95, 0.9)),
      State({ facing: aim === 'left' ? -1 : 1 }),
      Blows({ ...AIMS[aim], range, restTicks: toTicks(rest), blowTicks: toTicks(seconds) }),
      Stunnable(),
    ];
  },
});
