// The spring arm that the cuckoo comes out on. It is harmless. With the pennant in it, it is a ledge.
//
//   hidden → warn → moving → open → jammed → moving → hidden

import { ChildOf, component, type Component } from '../../../ecs/component.ts';
import type { Entity } from '../../../ecs/entity.ts';
import { query, type RowOf } from '../../../ecs/query.ts';
import { on, type World } from '../../../ecs/world.ts';
import { middleOf } from '../../../physics/box.ts';
import type { Place } from '../../blueprint.ts';
import { emitCue } from '../../emit-cue.ts';
import { PennantHit } from '../../pennant/hit.ts';
import { lodge } from '../../pennant/lodging.ts';
import { findPennant, Pennants, release, sendBack, THICKNESS } from '../../pennant/state.ts';
import { PennantTuning } from '../../pennant/tuning.ts';
import { NeverSleeps, SleepsLightly } from '../../sleep.ts';
import { OneWay, Solid } from '../../solids.ts';
import { boxAt, enter, Hitbox, State, Thing } from '../../thing.ts';
import type { Arena } from '../arena.ts';
import { ledgesOf, OVERHEAD, TOWER_WIDTH } from './tower.ts';

export const ARM_THICKNESS = 0.5;

/** Catches the pennant while it is `moving` out or `open`. */
const Arm = component('Arm', { catches: false }, { observers: [on(PennantHit, catchPennant)] });

const Arms = query({ childOf: ChildOf, arm: Arm, box: Hitbox, state: State });
export type ArmRow = RowOf<typeof Arms>;

const thingOf = (place: Place): Component =>
  Thing({ ...place, kind: 'cuckoo-arm', width: TOWER_WIDTH });

export const armComponents = (place: Place): Component[] => [
  thingOf(place),
  Arm(),
  Hitbox(boxAt(place)),
  State({ name: 'hidden' }),
  NeverSleeps(),
];

export const armOf = (world: World, cuckoo: Entity): ArmRow | undefined =>
  world.queryAwake(Arms).find(({ childOf }) => childOf.parent === cuckoo);

export const spanning = (from: number, to: number, y: number): Hitbox => ({
  x: (from + to) / 2,
  y,
  width: Math.abs(to - from),
  height: ARM_THICKNESS,
});

function catchPennant(world: World, { entity, pennant }: PennantHit): void {
  const row = findPennant(world, pennant);
  if (!row || !world.require(entity, Arm).catches || holdsPennant(world, entity)) return;
  release(world, row, 'stuck');
  Object.assign(row.box, {
    y: middleOf(world.require(entity, Hitbox)) + THICKNESS / 2,
    width: world.resource(PennantTuning).poleLength,
    height: THICKNESS,
  });
  lodge(world, row, entity, 'stuck');
  emitCue(world, 'stick', pennant);
}

export const holdsPennant = (world: World, arm: Entity): boolean =>
  world.queryAwake(Pennants).some(({ pennant }) => pennant.anchor === arm);

export function jam(world: World, { entity, state }: ArmRow): void {
  enter(state, 'jammed');
  world.add(entity, Solid(), OneWay());
  emitCue(world, 'jam', entity);
}

/** Drops whoever stands on it, and sends the pennant back. */
export function unjam(world: World, { entity }: ArmRow): void {
  world.remove(entity, Solid);
  world.remove(entity, OneWay);
  for (const row of world.queryAwake(Pennants)) {
    if (row.pennant.anchor === entity) sendBack(world, row);
  }
}

/** Leaves a broken arm over every tier of a storey, so that it can be climbed without the cuckoo. */
export function burstArms(world: World, place: Place, arena: Arena): void {
  for (const ledge of ledgesOf(arena)) {
    world.spawn([
      thingOf(place),
      Hitbox(spanning(arena.left, arena.right, ledge - OVERHEAD)),
      State({ name: 'broken' }),
      Solid(),
      OneWay(),
      SleepsLightly(),
    ]);
  }
}
