// Where a hero comes back to in a level that needs two.

import { component } from '../../ecs/component.ts';
import { NO_ENTITY } from '../../ecs/entity.ts';
import type { EntityEvent } from '../../ecs/event.ts';
import { on, type World } from '../../ecs/world.ts';
import { middleOf, overlaps } from '../../physics/box.ts';
import { CurrentLevel } from '../current-level.ts';
import { activeHeroes, type HeroRow } from '../hero/hero.ts';
import { homeOf } from '../hero/respawn.ts';
import { Progress } from '../progress.ts';
import { Resetting } from '../reset.ts';
import { boxAt } from '../thing.ts';

/** Tiles. A hero this near the middle of a cell is not on the brink of it. */
const MIDDLE = 0.15;
/** Tiles. Of the area in which a hero has been to a checkpoint: more than a jump can clear. */
const CHECKPOINT_HEIGHT = 6;

export const SafeGround = component(
  'SafeGround',
  {
    /** The last terrain that it stood on, if it has since it was last put somewhere. */
    x: 0,
    y: 0,
    isKnown: false,
    /** Those that it has been to itself, as `Progress.checkpoint` counts them. */
    checkpoints: [-1] as readonly number[],
  },
  { systems: [noteSafeGround], observers: [on(Resetting, clearSafeGround)] },
);

/** The other hero has reached a checkpoint that this one has not. */
export const isCalled = (world: World, { entity }: HeroRow): boolean =>
  !world.require(entity, SafeGround).checkpoints.includes(world.resource(Progress).checkpoint);

function clearSafeGround(world: World, { entity }: EntityEvent): void {
  world.require(entity, SafeGround).isKnown = false;
}

export function noteSafeGround(world: World): void {
  const { layout } = world.resource(CurrentLevel);
  for (const row of activeHeroes(world)) {
    const { entity, box, motion } = row;
    const ground = world.require(entity, SafeGround);
    if (isCalled(world, row) && overlaps(box, boxAt(homeOf(world, entity), 1, CHECKPOINT_HEIGHT))) {
      ground.checkpoints = [...ground.checkpoints, world.resource(Progress).checkpoint];
      ground.isKnown = false;
    }
    const column = Math.floor(box.x);
    const isFirm = motion.grounded && motion.ground === NO_ENTITY;
    if (!isFirm || Math.abs(box.x - column - 0.5) > MIDDLE) continue;
    // A gate may have shut by the time that it is needed.
    if (layout.entryAt(column, Math.floor(middleOf(box)))?.blueprint.barrier) continue;
    Object.assign(ground, { x: box.x, y: box.y, isKnown: true });
  }
}
