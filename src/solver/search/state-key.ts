// When two moments count as the same. Too coarse and the one that works is thrown away as a
// repeat; too fine and the search drowns in near copies.

import { query } from '../../ecs/query.ts';
import { Button } from '../../game/buttons.ts';
import { Stompable } from '../../game/enemies/behaviours/combat.ts';
import { Flies } from '../../game/enemies/behaviours/flies.ts';
import { Triggers } from '../../game/objects/triggers.ts';
import { Solid } from '../../game/solids.ts';
import { Breakable } from '../../game/terrain/breakable.ts';
import { Hitbox, Thing } from '../../game/thing.ts';
import { overlaps } from '../../physics/box.ts';
import { ANKLE } from '../feet.ts';
import type { Guide } from '../guide/guide.ts';
import { Mark } from '../guide/nav-grid.ts';
import { mix } from '../mix.ts';
import { LooseBodies } from '../queries.ts';
import { isSafe, type Simulator } from '../simulator.ts';
import { mixCreatures } from './creatures.ts';
import { mixMachines } from './machines.ts';
import { mixPennant } from './pennant-moves.ts';

const TICKS_PER_MOMENT = 12;
/** Tiles. Bodies further from the hero than this do not tell two moments apart. */
const BODY_RANGE = 12;

/** Nor do broken blocks further than this. */
const BLOCK_RANGE = 4;

const BrokenBlocks = query({ box: Hitbox }, { with: [Breakable], without: [Solid] });
const Flyers = query({ thing: Thing }, { with: [Stompable, Flies] });

/** Whether it matters when the hero is here. */
export function isLively({ world }: Simulator, guide: Guide): boolean {
  if (guide.grid.has(guide.heroCell, Mark.Lively)) return true;
  return world
    .queryAwake(Triggers)
    .some(({ countdown }) => countdown.ticks > 0 && countdown.ticks < Infinity);
}

export const momentOf = ({ progress }: Simulator): number =>
  Math.floor(progress.tick / TICKS_PER_MOMENT);

function mixBodies(key: number, { world, hero }: Simulator, grain: number): number {
  let mixed = key;
  for (const { box } of world.queryAll(LooseBodies)) {
    if (Math.abs(box.x - hero.box.x) > BODY_RANGE) continue;
    mixed = mix(mix(mixed, box.x * grain), (box.y - 0.1) * grain);
  }
  return mixed;
}

/** An enemy may be a stepping stone, and then it matters whether it is still there. */
function mixStepStones(key: number, { world, hero: { box } }: Simulator): number {
  let mixed = key;
  for (const { entity, thing } of world.queryAwake(Flyers)) {
    if (Math.abs(thing.x - box.x) + Math.abs(thing.y - box.y) < BODY_RANGE)
      mixed = mix(mixed, entity);
  }
  return mixed;
}

/** A broken block is a way through, and a whole one a step. */
function mixBrokenBlocks(key: number, { world, hero }: Simulator): number {
  let mixed = key;
  for (const { entity, box } of world.queryAwake(BrokenBlocks)) {
    if (overlaps(box, hero.box, BLOCK_RANGE)) mixed = mix(mixed, entity);
  }
  return mixed;
}

/** Roughly where the hero is, and with what. */
export function placeOf(sim: Simulator, guide: Guide, situation: number): number {
  const { hero, motion } = sim.hero;
  const { dash } = sim;
  const spent = hero.airJumpsUsed * 2 + Number(dash?.ready === false);
  const stance = isSafe(sim.world) ? 0 : motion.vy < 0 ? 1 : 2;
  const key = mixMachines(mix(mix(situation, guide.heroCell), spent * 3 + stance), sim);
  const near = mixCreatures(mixStepStones(mixBrokenBlocks(key, sim), sim), sim);
  return mixPennant(mixBodies(near, sim, 0.5), sim, 0.5);
}

/** Just how the hero is placed and moving, to `grain` parts of a tile. */
export function poseOf(sim: Simulator, place: number, grain: number): number {
  const { hero, box, motion } = sim.hero;
  const { dash } = sim;
  let key = mix(mix(mix(place, grain), box.x * grain), (box.y - ANKLE) * grain);
  key = mix(mix(key, Math.round((motion.vx * grain) / 10)), Math.round((motion.vy * grain) / 8));
  key = mix(key, sim.hero.input.held & (Button.Jump | Button.Dash | Button.Throw));
  key = mix(mix(key, hero.wallJumpLockout > 0), hero.move === 'climb');
  key = mixPennant(key, sim, grain / 2);
  return mixBodies(mix(key, (dash?.ticks ?? 0) / 4), sim, grain * 2);
}
