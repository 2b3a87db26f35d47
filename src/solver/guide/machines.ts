// What tracks, saws, zip lines, ropes, barrels and doorways add to the grid.

import type { Entity } from '../../ecs/entity.ts';
import type { World } from '../../ecs/world.ts';
import { hangingFrom } from '../../game/hero/moves/grip.ts';
import { Barrels, stepOf, type Barrel } from '../../game/machines/barrel.ts';
import { Doorways } from '../../game/machines/doorway.ts';
import { pointOnRope, Ropes, type Rope } from '../../game/machines/rope.ts';
import { Saw, Saws } from '../../game/machines/saw.ts';
import { OnTrack, TrackRiders } from '../../game/machines/track.ts';
import { pointAlong, ZipLines, type Cable } from '../../game/machines/zip-line.ts';
import { Pennants } from '../../game/pennant/state.ts';
import { Carrier } from '../../game/carriers.ts';
import { middleOf, topOf, type Box } from '../../physics/box.ts';
import { Mark, type NavGrid } from './nav-grid.ts';

/** Tiles between the points at which a path is charted. */
const SAMPLE = 0.5;
/** Tiles from a machine, within which timing matters. */
const LIVELY_RANGE = 7;
/** Ticks for a cell of a ride, for going through a doorway, and for a cell that a saw stays in. */
const COSTS = { ride: 4, doorway: 8, saw: 40 };
/** Tiles that the hero can still rise after a barrel's range, and after a jump from a cable. */
const RISES = { blast: 1, zip: 3 };
/** Radians that a rider can count on swinging to either side. */
const SWING = 0.8;

export function surveyMachines(world: World, grid: NavGrid): void {
  for (const { entity, box } of world.queryAll(TrackRiders)) {
    const isFloor = world.has(entity, Carrier) || (world.read(entity, Saw)?.jamTicks ?? 0) > 0;
    for (const at of placesOf(world, entity, box)) {
      markLively(grid, at);
      if (!isFloor) continue;
      for (const cell of grid.cellsIn({ ...at, y: topOf(at), height: 0.1 }))
        grid.mark(cell, Mark.Footing | Mark.Shelf);
    }
  }
  for (const { entity, saw, box } of world.queryAll(Saws)) {
    if (world.has(entity, OnTrack)) continue;
    const cell = grid.cellAt(box.x, middleOf(box));
    grid.tolls[cell] = COSTS.saw;
    if (saw.jamTicks > 0 && world.queryAll(Pennants).length > 0)
      grid.mark(cell - grid.width, Mark.Footing);
  }
  for (const { cable } of world.queryAll(ZipLines)) surveyCable(world, grid, cable);
  for (const { rope } of world.queryAll(Ropes)) surveyRope(world, grid, rope);
  for (const { entity, barrel, box } of world.queryAll(Barrels)) {
    const cells = placesOf(world, entity, box).map((at) => grid.cellAt(at.x, middleOf(at)));
    for (const cell of new Set(cells)) surveyBarrel(grid, barrel, cell);
  }
  for (const { doorway, thing } of world.queryAll(Doorways)) {
    const from = grid.cellFor(thing);
    grid.mark(from, Mark.Medium);
    grid.link(grid.cellFor(doorway.to), { from, through: [], cost: COSTS.doorway, rise: 0 });
  }
}

/** Everywhere that a thing's box goes. */
function placesOf(world: World, entity: Entity, box: Readonly<Box>): Readonly<Box>[] {
  const onTrack = world.read(entity, OnTrack);
  return onTrack?.circuit.points.map(({ x, y }) => ({ ...box, x, y: y + onTrack.drop })) ?? [box];
}

function markLively(grid: NavGrid, { x, y, width, height }: Readonly<Box>): void {
  const around = {
    x,
    y: y + LIVELY_RANGE,
    width: width + 2 * LIVELY_RANGE,
    height: height + 2 * LIVELY_RANGE,
  };
  for (const cell of grid.cellsIn(around)) grid.mark(cell, Mark.Lively);
}

function surveyCable(world: World, grid: NavGrid, cable: Cable): void {
  const cellAt = (along: number): number =>
    grid.cellOf(hangingFrom(world, pointAlong(cable, along)));
  const ride = { through: [], cost: COSTS.ride, rise: RISES.zip };
  for (let along = 0; along < cable.span; along += SAMPLE) {
    const [from, to] = [cellAt(along), cellAt(Math.min(along + SAMPLE, cable.span))];
    if (from === to) continue;
    grid.link(to, { ...ride, from });
    if (cable.dy === 0) grid.link(from, { ...ride, from: to });
  }
}

function surveyRope(world: World, grid: NavGrid, rope: Rope): void {
  markLively(grid, { x: rope.x, y: rope.y + rope.span, width: rope.span, height: rope.span });
  for (let along = 1; along <= rope.span; along += SAMPLE) {
    const cellAt = (angle: number): number =>
      grid.cellOf(hangingFrom(world, pointOnRope(rope, angle, along)));
    const from = cellAt(0);
    grid.mark(from, Mark.Footing | Mark.Medium);
    for (let angle = -SWING; angle <= SWING; angle += SAMPLE / along) {
      const cost = COSTS.ride * Math.ceil(Math.abs(angle) * along);
      if (cellAt(angle) !== from)
        grid.link(cellAt(angle), { from, through: [], cost, rise: RISES.zip });
    }
  }
}

function surveyBarrel(grid: NavGrid, { aim, turn, range }: Barrel, from: number): void {
  for (let turned = 0; turned <= Math.abs(turn); turned++) {
    const { x, y } = stepOf(aim + Math.sign(turn) * turned);
    const through: number[] = [];
    for (let cell = from + x + y * grid.width; through.length < range; cell += x + y * grid.width) {
      if (grid.has(cell, Mark.Solid)) break;
      grid.link(cell, {
        from,
        through: [...through],
        cost: COSTS.ride * (through.length + 1),
        rise: RISES.blast,
      });
      through.push(cell);
    }
  }
}
