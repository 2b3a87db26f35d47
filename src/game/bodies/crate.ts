import { field } from '../../level/fields.ts';
import { rectangle } from '../../physics/rigid/body.ts';
import { blueprint } from '../blueprint.ts';
import { riding } from '../riding.ts';
import { delayedSpawns } from '../spawning.ts';
import { dynamics } from './dynamics.ts';
import { looseBodies, looseBody } from './loose.ts';

/** Just under a tile, so that it fits a one-tile gap. */
const SIZE = 0.94;
const CORNERS = rectangle(SIZE, SIZE, 0.04);
/** Light enough to float with the hero on top. */
const DENSITY = 0.28;

export const crate = blueprint({
  kind: 'crate',
  symbol: '📦',
  group: 'body',
  help: 'Push it, stack it, stand on it, float on it. It comes back if it is lost.',
  fields: { mass: field.number(1, [0.5, 8], 'How hard it presses on seesaws and bridges.') },
  uses: [dynamics, looseBodies, riding, delayedSpawns],
  resets: true,
  parts(place) {
    const { mass } = place.fields;
    // More inertia than a real square has: Matter's solver needs it to keep a stack calm.
    const size = { width: SIZE, height: SIZE, corners: CORNERS, maxTilt: Infinity };
    return looseBody(place, { ...size, freedom: 'tumbles', mass, inertia: mass * 0.4 }, DENSITY);
  },
});
