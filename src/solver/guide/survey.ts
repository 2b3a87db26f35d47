import type { Entity } from '../../ecs/entity.ts';
import type { World } from '../../ecs/world.ts';
import { Loose, RigidShape } from '../../game/bodies/rigid.ts';
import { Arena } from '../../game/bosses/arena.ts';
import { CurrentLevel } from '../../game/current-level.ts';
import { Stompable } from '../../game/enemies/behaviours/combat.ts';
import { Flies } from '../../game/enemies/behaviours/flies.ts';
import { HeroTuning } from '../../game/hero/tuning.ts';
import { Gate } from '../../game/objects/gate.ts';
import { Springy } from '../../game/objects/spring.ts';
import { MovingPlatform } from '../../game/terrain/movers.ts';
import { Hitbox, State, Thing, Things } from '../../game/thing.ts';
import { topOf } from '../../physics/box.ts';
import { isInsideTerrain } from '../../physics/overlap.ts';
import { Cell, isBlock, isCeilingSlope, isSlope, isSmooth } from '../../physics/terrain.ts';
import { LooseBodies } from '../queries.ts';
import { surveyMachines } from './machines.ts';
import { Mark, NavGrid, SKY } from './nav-grid.ts';
import { riseAt, sweptBy } from './reach.ts';
import { surveyCreatures } from './survey-creatures.ts';
import { surveyStages } from './survey-stages.ts';
import { surveyMovingTerrain } from './survey-terrain.ts';

/** Ticks added for crossing a cell. */
const TOLLS = { spikes: 40, medium: 4, block: 16 };
/** Tiles from something that moves, within which timing matters. */
const LIVELY_RANGE = 9;
/** Tiles. A body at least this far above a seesaw may fall on it, and throw the hero about as high again. */
const CATAPULT = { drop: 3, gain: 4 };

export function survey(world: World): NavGrid {
  const { width, height } = world.resource(CurrentLevel).layout;
  const grid = new NavGrid(width, height);
  for (let y = -SKY; y < height; y++) {
    for (let x = 0; x < width; x++) surveyTerrain(world, grid, x, y);
  }
  for (const { entity, thing } of world.queryAll(Things)) {
    const [box, spring] = [world.read(entity, Hitbox), world.read(entity, Springy)];
    if (spring) grid.boosts[grid.cellAt(thing.x, thing.y)] = spring.height + 0.4;
    if (box) surveyThing(world, grid, entity, box);
  }
  surveyMovingTerrain(world, grid);
  surveyMachines(world, grid);
  surveyCreatures(world, grid);
  surveyStages(world, grid);
  return grid;
}

function markFloor(grid: NavGrid, cell: number): void {
  grid.mark(cell, Mark.Shelf | (grid.tolls[cell] === TOLLS.spikes ? 0 : Mark.Footing));
}

function surveyTerrain(world: World, grid: NavGrid, x: number, y: number): void {
  const { layout, terrain } = world.resource(CurrentLevel);
  const cell = grid.cellAt(x, y);
  const shape = terrain.cellAt(x, y);
  const core = { x: x + 0.5, y: y + 0.55, width: 0.1, height: 0.1 };
  const inPolygon =
    !isSlope(shape) && terrain.piecesIn(x).length > 0 && isInsideTerrain(core, terrain);

  grid.marks[cell] = 0;
  if (isBlock(shape) || inPolygon)
    grid.mark(cell, Mark.Solid | (isSmooth(shape) ? 0 : Mark.Grip | Mark.Soft));
  // The hero's feet never get into the cell of a ceiling slope.
  if (isCeilingSlope(shape)) grid.mark(cell, Mark.Solid);
  if (isSlope(shape) && !isCeilingSlope(shape))
    grid.mark(cell, Mark.Slope | Mark.Footing | Mark.Shelf);
  else if (shape !== Cell.Open || inPolygon) markFloor(grid, cell - grid.width);

  const [kind, flow] = [layout.tileAt(x, y)?.kind, layout.flowAt(x, y)];
  if (kind === 'spikes') grid.tolls[cell] = TOLLS.spikes;
  if (flow?.kind === 'water') grid.mark(cell, Mark.Water);
  if (flow?.kind === 'water' || kind === 'ladder') {
    grid.mark(cell, Mark.Medium | Mark.Footing);
    grid.tolls[cell] ||= TOLLS.medium;
  }
  if (flow?.kind === 'updraft') {
    grid.mark(cell, Mark.Medium);
    grid.boosts[cell] = 1 + riseAt(Number(flow.fields.speed), world.resource(HeroTuning));
  }
}

/** A thing that moves is charted everywhere that it goes, as if it were always there. */
function surveyThing(world: World, grid: NavGrid, entity: Entity, box: Readonly<Hitbox>): void {
  const route = world.read(entity, MovingPlatform) ?? world.read(entity, Flies);
  const range = route ? sweptBy(box, route) : box;
  const tops = grid.cellsIn({
    ...range,
    y: range.y - box.height,
    height: range.height - box.height + 0.1,
  });
  const group = world.read(entity, Thing)?.blueprint.group;
  const freedom = world.read(entity, RigidShape)?.freedom;
  // A gate that closes on demand is often a drawbridge.
  const comesAndGoes = group === 'terrain' || world.read(entity, Gate)?.inverted;

  if (comesAndGoes || world.has(entity, MovingPlatform) || (freedom && !world.has(entity, Loose))) {
    for (const cell of tops) markFloor(grid, cell);
  }
  if (comesAndGoes) {
    const cell = grid.cellAt(box.x, topOf(box));
    grid.mark(cell, Mark.Grip);
    grid.tolls[cell] = TOLLS.block;
  }
  if (freedom === 'hangs') {
    const sag = Number(world.read(entity, Thing)?.fields.sag) + 0.5;
    for (const cell of grid.cellsIn({ ...box, y: topOf(box) + sag, height: sag }))
      grid.mark(cell, Mark.Sag);
    grid.mark(grid.cellAt(box.x, topOf(box) + 0.1), Mark.Slope);
  }
  if (freedom === 'pivots') for (const cell of tops) grid.boosts[cell] = throwOf(world, box);
  if (world.has(entity, Stompable)) {
    for (const cell of tops)
      grid.boosts.fill(world.resource(HeroTuning).bounceHeight, cell - 1, cell + 2);
  }

  const arena = world.read(entity, Arena);
  if (
    arena ||
    comesAndGoes ||
    route ||
    freedom ||
    (group === 'enemy' && world.has(entity, State))
  ) {
    const width = range.width + 2 * LIVELY_RANGE + (arena ? arena.right - arena.left : 0);
    const around = {
      x: range.x,
      y: range.y + LIVELY_RANGE,
      width,
      height: range.height + 2 * LIVELY_RANGE,
    };
    for (const cell of grid.cellsIn(around)) grid.mark(cell, Mark.Lively);
  }
}

function throwOf(world: World, seesaw: Readonly<Hitbox>): number {
  const drops = world
    .queryAll(LooseBodies)
    .filter(({ box }) => Math.abs(box.x - seesaw.x) < seesaw.width / 2 + 1)
    .map(({ box }) => seesaw.y - box.y);
  const drop = Math.max(...drops);
  return drop >= CATAPULT.drop ? Math.min(drop, 4 * CATAPULT.drop) + CATAPULT.gain : 0;
}
