// A pennant that has stopped: stuck in a wall as a foothold, or planted as a weight.

import { NO_ENTITY, type Entity } from '../../ecs/entity.ts';
import type { World } from '../../ecs/world.ts';
import type { Point } from '../../level/level.ts';
import { middleOf, overlaps, topOf, type Box } from '../../physics/box.ts';
import { hugGround } from '../../physics/move.ts';
import { isInsideTerrain } from '../../physics/overlap.ts';
import { Rigid } from '../bodies/rigid.ts';
import { Button } from '../buttons.ts';
import { CurrentLevel } from '../current-level.ts';
import { emitCue } from '../emit-cue.ts';
import { activeHeroes, type HeroRow } from '../hero/hero.ts';
import { isHeld } from '../hero/moves/grip.ts';
import { Heavy, standOn } from '../motion.ts';
import { Moving } from '../riding.ts';
import { OneWay, Solid } from '../solids.ts';
import { enter, Hitbox } from '../thing.ts';
import { Soft } from './hit.ts';
import { Pennants, sendBack, THICKNESS, type PennantRow } from './state.ts';
import { PennantTuning } from './tuning.ts';

const positionOf = (world: World, anchor: Entity): (Point & { angle?: number }) | undefined =>
  world.read(anchor, Rigid) ?? world.read(anchor, Hitbox);

/** Fixes it to an entity, which it then goes along with, or to the terrain. */
export function lodge(
  world: World,
  { pennant, state }: PennantRow,
  anchor: Entity,
  name: string,
): void {
  const { x = 0, y = 0, angle = 0 } = positionOf(world, anchor) ?? {};
  Object.assign(pennant, { anchor, anchorX: x, anchorY: y, anchorAngle: angle });
  enter(state, name);
}

export function stick(world: World, row: PennantRow, anchor: Entity): void {
  lodge(world, row, anchor, 'stuck');
  world.add(row.entity, Solid(), OneWay());
}

export function plant(world: World, row: PennantRow, anchor: Entity): void {
  lodge(world, row, anchor, 'planted');
  world.add(row.entity, Heavy());
}

/** Carries each pennant along with what it is lodged in. If that goes or tips over, it comes back. */
export function followAnchors(world: World): void {
  const { maxTwist } = world.resource(PennantTuning);
  const { terrain } = world.resource(CurrentLevel);
  for (const row of world.queryAwake(Pennants)) {
    const { entity, pennant, box } = row;
    if (pennant.anchor === NO_ENTITY) continue;
    const at = positionOf(world, pennant.anchor);
    const needsSolid = world.has(entity, Solid) || world.has(entity, Heavy);
    const core = { x: box.x, y: middleOf(box), width: THICKNESS, height: THICKNESS / 2 };
    const holds = world.has(pennant.anchor, Solid) || world.has(pennant.anchor, Soft);
    const isLost = needsSolid && (!holds || isInsideTerrain(core, terrain));
    if (!at || isLost || Math.abs((at.angle ?? 0) - pennant.anchorAngle) > maxTwist) {
      sendBack(world, row);
      continue;
    }
    const moving = world.require(entity, Moving);
    box.x += moving.dx = at.x - pennant.anchorX;
    box.y += moving.dy = at.y - pennant.anchorY;
    pennant.anchorX = at.x;
    pennant.anchorY = at.y;
  }
}

const isStoodOn = (world: World, pole: Entity): boolean =>
  activeHeroes(world).some(({ motion }) => motion.ground === pole);

/** Lifts a hero who falls just short on to the pole, and bends the pole under whoever is on it. */
export function mountFootholds(world: World): void {
  const { mountDepth } = world.resource(PennantTuning);
  for (const { entity, pennant, box, state } of world.queryAwake(Pennants)) {
    if (!world.has(entity, OneWay)) continue;
    const under = { ...box, y: topOf(box) + mountDepth, height: mountDepth };
    const near = activeHeroes(world).filter((hero) => overlaps({ ...hero.box, height: 0 }, under));
    // While one hero stands on it, the other is still helped up.
    if (!pennant.trodden || isStoodOn(world, entity))
      for (const hero of near) mount(world, hero, box);

    const isLoaded = isStoodOn(world, entity);
    pennant.trodden = isLoaded || (pennant.trodden && near.length > 0);
    if (isLoaded !== (state.name === 'bent')) emitCue(world, 'twang', entity);
    enter(state, isLoaded ? 'bent' : 'stuck');
  }
}

function mount(world: World, row: HeroRow, pole: Readonly<Box>): void {
  const { hero, input, box, motion } = row;
  const { space } = world.resource(CurrentLevel);
  const isBusy =
    motion.grounded ||
    hero.medium === 'water' ||
    hero.move === 'climb' ||
    isHeld(row) ||
    input.held & Button.Down;
  if (isBusy || -motion.vy > world.resource(PennantTuning).mountSpeed) return;
  if (space.sweepY(box, topOf(pole) - box.y)) return;
  box.y = topOf(pole);
  motion.vy = motion.platformVx = 0;
  standOn(motion, hugGround(space, box, THICKNESS));
}
