// What machines add to the state key, and to a hold of the buttons.

import { Grip, isHeld } from '../../game/hero/moves/grip.ts';
import { Barrels } from '../../game/machines/barrel.ts';
import { Drives } from '../../game/machines/drive.ts';
import { Saws } from '../../game/machines/saw.ts';
import { isPowered, NO_CHANNEL } from '../../game/objects/channels.ts';
import { Hitbox } from '../../game/thing.ts';
import type { Point } from '../../level/level.ts';
import { length } from '../../physics/math.ts';
import { mix } from '../mix.ts';
import type { Simulator } from '../simulator.ts';
import { SHORTEST_HOLD } from './moves.ts';

/** Ticks of a machine's own clock that count as one place. */
const CLOCK_GRAIN = 30;
/** Tiles. Machines further from the hero than this do not tell two moments apart. */
const RANGE = 14;

/** The hero is flying along a set line, so there is nothing to decide until that ends. */
export const isInTransit = ({ hero: { hero } }: Simulator): boolean =>
  hero.move === 'blast' || hero.move === 'reel';

/** Leaves the key as it is in a level without them. */
export function mixMachines(key: number, { world, hero }: Simulator): number {
  let mixed = isHeld(hero) ? mix(key, world.require(hero.entity, Grip).held) : key;
  const isNear = ({ x, y }: Point): boolean => length(x - hero.box.x, y - hero.box.y) < RANGE;
  for (const { entity, drive, clock } of world.queryAwake(Drives)) {
    if (drive.channel === NO_CHANNEL) continue;
    mixed = mix(mixed, isPowered(world, drive.channel));
    if (isNear(world.require(entity, Hitbox))) mixed = mix(mixed, clock.ticks / CLOCK_GRAIN);
  }
  for (const { box, state } of world.queryAwake(Saws))
    if (isNear(box)) mixed = mix(mixed, state.name === 'spin');
  for (const { barrel, state } of world.queryAwake(Barrels)) {
    if (state.name !== 'loaded' || barrel.turn === 0) continue;
    mixed = mix(
      mixed,
      (state.ticks % (2 * Math.abs(barrel.turn) * barrel.notchTicks)) / SHORTEST_HOLD,
    );
  }
  return mixed;
}
