// The dragon's heat, which lifts a sail: from a blaze on the floor, or from the whole shaft.
//
//   hidden → warn → burn → hidden

import { ChildOf, trait, type Component } from '../../../ecs/component.ts';
import type { Entity } from '../../../ecs/entity.ts';
import { query } from '../../../ecs/query.ts';
import type { World } from '../../../ecs/world.ts';
import type { Point } from '../../../level/level.ts';
import { overlaps, type Box } from '../../../physics/box.ts';
import type { Place } from '../../blueprint.ts';
import { emitCue } from '../../emit-cue.ts';
import { Hurts } from '../../enemies/behaviours/combat.ts';
import { activeHeroes } from '../../hero/hero.ts';
import { Bearer } from '../../pennant/state.ts';
import { NeverSleeps } from '../../sleep.ts';
import { boxAt, enter, Hitbox, State, Thing } from '../../thing.ts';
import { tuning } from '../../versioned.ts';
import { targetOf, type BossAction } from '../boss.ts';

export const HeatTuning = tuning('heat', { warnTicks: 50, riseSpeed: 11 });

/** Tiles. The heat reaches past the fire, so that a sail can catch it without coming near. */
const BLAZE = { width: 1.4, height: 0.8, heat: { width: 4, height: 9 } };
const ERUPTION = { width: 21, height: 17 };

/** The size of the air that rises from its box's feet. It lasts while its owner attacks or is stunned. */
const Heat = trait<Pick<Box, 'width' | 'height'>>('Heat', {
  requires: () => [NeverSleeps()],
  systems: [radiateHeat],
});

const Heats = query({ heat: Heat, thing: Thing, childOf: ChildOf, box: Hitbox, state: State });

export const heatSources = (place: Place): Component[][] =>
  Object.entries({ blaze: BLAZE.heat, eruption: ERUPTION }).map(([kind, size]) => [
    Thing({ ...place, ...size, kind }),
    Heat(size),
    Hitbox(boxAt(place, BLAZE.width, BLAZE.height)),
    State({ name: 'hidden' }),
  ]);

function placeHeat(world: World, owner: Entity, kind: string, at: Point, name: string): void {
  for (const { thing, childOf, box, state } of world.queryAwake(Heats)) {
    if (childOf.parent !== owner || thing.kind !== kind) continue;
    Object.assign(box, at);
    enter(state, name);
  }
}

export const markBlaze: BossAction = (world, row) =>
  placeHeat(world, row.entity, 'blaze', { x: targetOf(world, row).x, y: row.arena.floor }, 'warn');

export const erupt = (world: World, owner: Entity, at: Point): void =>
  placeHeat(world, owner, 'eruption', at, 'burn');

/** Where the air is rising now. */
export const thermalsIn = (world: World): Box[] =>
  world
    .queryAwake(Heats)
    .filter(({ state }) => state.name === 'burn')
    .map(({ heat, box }) => ({ ...box, ...heat }));

export function radiateHeat(world: World): void {
  const { warnTicks, riseSpeed } = world.resource(HeatTuning);
  for (const { entity, childOf, state } of world.queryAwake(Heats)) {
    if (state.name === 'hidden') continue;
    const { name } = world.require(childOf.parent, State);
    if (name !== 'attack' && name !== 'stun') {
      enter(state, 'hidden');
      world.remove(entity, Hurts);
    } else if (state.name === 'warn' && state.ticks >= warnTicks) {
      enter(state, 'burn');
      world.add(entity, Hurts());
      emitCue(world, 'attack', entity);
    }
  }
  for (const thermal of thermalsIn(world)) {
    for (const { entity, box, motion, state } of activeHeroes(world)) {
      const bearer = overlaps(box, thermal) ? world.write(entity, Bearer) : undefined;
      if (!bearer) continue;
      // A jump that is still held opens the sail here, however high this is.
      bearer.sailBelow = -Infinity;
      if (state.name === 'glide') motion.vy = -riseSpeed;
    }
  }
}
