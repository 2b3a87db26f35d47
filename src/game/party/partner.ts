import type { World } from '../../ecs/world.ts';
import { Heroes, type HeroRow } from '../hero/hero.ts';
import { moveNamed } from '../hero/moves/moves.ts';
import { tuning } from '../versioned.ts';

/** In tiles, unless a name ends in `Ticks`. */
export const PartyTuning = tuning('party', {
  /** A death is watched for this long, and the float back takes this long. */
  downTicks: 24,
  floatTicks: 40,
  /** A floating hero waits for its partner to have a footing, but floats no longer than this. */
  maxFloatTicks: 90,

  /** Further apart than this, one has fallen behind. The widest view holds both until then. */
  leashColumns: 28,
  leashRows: 14,
  /** A hero who has had no button, or has stayed in one square, for this long is the one behind. */
  idleTicks: 300,
  stuckTicks: 120,
  /** New ground is counted in squares of this size. */
  sectorSize: 4,

  /** A checkpoint that one has reached calls the other, once they are this far apart. */
  callDistance: 8,
  /** A hero's feet may be this far to the side of a head, and still bounce off it. */
  headReach: 0.8,
  /** From the head. It is enough for a wall of five. */
  headBounceHeight: 4.9,
});

/** The other hero, if it is not down. */
export const partnerOf = (world: World, { entity }: HeroRow): HeroRow | undefined =>
  world.queryAwake(Heroes).find((other) => other.entity !== entity && !other.dead);

/** Standing, swimming, or held by a ladder or a machine. */
export const hasFooting = ({ hero, motion }: HeroRow): boolean =>
  motion.grounded || hero.medium === 'water' || moveNamed(hero.move).supports === true;
