import type { Entity } from '../../ecs/component.ts';
import type { World } from '../../ecs/world.ts';
import { Loose, RigidShape } from '../../game/bodies/rigid.ts';
import { Arena } from '../../game/bosses/arena.ts';
import { Course } from '../../game/course.ts';
import { Stompable } from '../../game/enemies/behaviours/combat.ts';
import { Flies } from '../../game/enemies/behaviours/flies.ts';
import type { Route } from '../../game/route.ts';
import { Shuttles } from '../../game/terrain/movers.ts';
import { Box, State, Thing, Things } from '../../game/thing.ts';
import { gravityOf, Tuned, type Tuning } from '../../game/tuning.ts';
import { Gate } from '../../game/zones/gate.ts';
import { Springy } from '../../game/zones/spring.ts';
import { topOf } from '../../physics/box.ts';
import { isInsideTerrain } from '../../physics/overlap.ts';
import { Cell, isBlock, isSlope } from '../../physics/terrain.ts';
import { LooseBodies } from '../queries.ts';
import { Chart, Mark, SKY } from './chart.ts';

/** Ticks added for crossing a cell. */
const TOLLS = { spikes: 40, medium: 4, block: 16 };
/** Tiles from something that moves, within which timing matters. */
const LIVELY_RANGE = 9;
/** Tiles. A body at least this far above a seesaw may fall on it, and throw the hero about as high again. */
const CATAPULT = { drop: 3, gain: 4 };

/** Tiles that the hero still rises when going up at this speed. */
export const riseAt = (speed: number, tuning: Tuning): number =>
  (speed * speed) / (2 * gravityOf(tuning));

export function survey(world: World): Chart {
  const { width, height } = world.resource(Course).layout;
  const chart = new Chart(width, height);
  for (let y = -SKY; y < height; y++) {
    for (let x = 0; x < width; x++) surveyTerrain(world, chart, x, y);
  }
  for (const { entity, thing } of world.all(Things)) {
    const [box, spring] = [world.peek(entity, Box), world.peek(entity, Springy)];
    if (spring) chart.boosts[chart.cellAt(thing.x, thing.y)] = spring.height + 0.4;
    if (box) surveyThing(world, chart, entity, box);
  }
  return chart;
}

function markFloor(chart: Chart, cell: number): void {
  chart.mark(cell, Mark.Shelf | (chart.tolls[cell] === TOLLS.spikes ? 0 : Mark.Footing));
}

function surveyTerrain(world: World, chart: Chart, x: number, y: number): void {
  const { layout, terrain } = world.resource(Course);
  const cell = chart.cellAt(x, y);
  const shape = terrain.cellAt(x, y);
  const core = { x: x + 0.5, y: y + 0.55, width: 0.1, height: 0.1 };
  const inPolygon =
    !isSlope(shape) && terrain.piecesIn(x).length > 0 && isInsideTerrain(core, terrain);

  chart.marks[cell] = 0;
  if (isBlock(shape) || inPolygon)
    chart.mark(cell, Mark.Solid | (shape === Cell.Ice ? 0 : Mark.Grip));
  if (isSlope(shape)) chart.mark(cell, Mark.Slope | Mark.Footing | Mark.Shelf);
  else if (shape !== Cell.Open || inPolygon) markFloor(chart, cell - chart.width);

  const [kind, flow] = [layout.tileAt(x, y)?.kind, layout.flowAt(x, y)];
  if (kind === 'spikes') chart.tolls[cell] = TOLLS.spikes;
  if (flow?.kind === 'water') chart.mark(cell, Mark.Water);
  if (flow?.kind === 'water' || kind === 'ladder') {
    chart.mark(cell, Mark.Medium | Mark.Footing);
    chart.tolls[cell] ||= TOLLS.medium;
  }
  if (flow?.kind === 'updraft') {
    chart.mark(cell, Mark.Medium);
    chart.boosts[cell] = 1 + riseAt(Number(flow.fields.speed), world.resource(Tuned));
  }
}

/** A thing that moves is charted everywhere that it goes, as if it were always there. */
function surveyThing(world: World, chart: Chart, entity: Entity, box: Readonly<Box>): void {
  const route = world.peek(entity, Shuttles) ?? world.peek(entity, Flies);
  const range = route ? sweptBy(box, route) : box;
  const tops = chart.cellsIn({
    ...range,
    y: range.y - box.height,
    height: range.height - box.height + 0.1,
  });
  const group = world.peek(entity, Thing)?.blueprint.group;
  const freedom = world.peek(entity, RigidShape)?.freedom;
  // A gate that closes on demand is often a drawbridge.
  const comesAndGoes = group === 'terrain' || world.peek(entity, Gate)?.inverted;

  if (comesAndGoes || world.has(entity, Shuttles) || (freedom && !world.has(entity, Loose))) {
    for (const cell of tops) markFloor(chart, cell);
  }
  if (comesAndGoes) {
    const cell = chart.cellAt(box.x, topOf(box));
    chart.mark(cell, Mark.Grip);
    chart.tolls[cell] = TOLLS.block;
  }
  if (freedom === 'hangs') {
    const sag = Number(world.peek(entity, Thing)?.fields.sag) + 0.5;
    for (const cell of chart.cellsIn({ ...box, y: topOf(box) + sag, height: sag }))
      chart.mark(cell, Mark.Sag);
    chart.mark(chart.cellAt(box.x, topOf(box) + 0.1), Mark.Slope);
  }
  if (freedom === 'pivots') for (const cell of tops) chart.boosts[cell] = throwOf(world, box);
  if (world.has(entity, Stompable)) {
    for (const cell of tops)
      chart.boosts.fill(world.resource(Tuned).bounceHeight, cell - 1, cell + 2);
  }

  const arena = world.peek(entity, Arena);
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
    for (const cell of chart.cellsIn(around)) chart.mark(cell, Mark.Lively);
  }
}

function throwOf(world: World, seesaw: Readonly<Box>): number {
  const drops = world
    .all(LooseBodies)
    .filter(({ box }) => Math.abs(box.x - seesaw.x) < seesaw.width / 2 + 1)
    .map(({ box }) => seesaw.y - box.y);
  const drop = Math.max(...drops);
  return drop >= CATAPULT.drop ? Math.min(drop, 4 * CATAPULT.drop) + CATAPULT.gain : 0;
}

const sweptBy = (box: Readonly<Box>, { x, y, dx, dy }: Route): Box => ({
  x: x + dx / 2,
  y: y + Math.max(dy, 0),
  width: box.width + Math.abs(dx),
  height: box.height + Math.abs(dy),
});
