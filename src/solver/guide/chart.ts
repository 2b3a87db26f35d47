import { query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { Loose, Rigid } from '../../game/bodies/rigid.ts';
import { Arena } from '../../game/bosses/arena.ts';
import { Course } from '../../game/course.ts';
import { Stompable } from '../../game/enemies/behaviours/combat.ts';
import { Flies } from '../../game/enemies/behaviours/flies.ts';
import type { Route } from '../../game/route.ts';
import { Shuttles } from '../../game/terrain/movers.ts';
import { Box, State, Thing } from '../../game/thing.ts';
import { gravityOf, Tuned, type Tuning } from '../../game/tuning.ts';
import { Springy } from '../../game/zones/spring.ts';
import type { Point } from '../../level/level.ts';
import { leftOf, rightOf, topOf } from '../../physics/box.ts';
import { clamp } from '../../physics/math.ts';
import { isInsideTerrain } from '../../physics/overlap.ts';
import { Cell, isBlock, isSlope } from '../../physics/terrain.ts';

export const Mark = {
  Solid: 1,
  /** A wall that can be jumped from. */
  Grip: 2,
  /** The hero can start a jump from here. */
  Footing: 4,
  /** A ladder, water or wind: up and down do something. */
  Medium: 8,
  /** Something near moves by itself, so it matters when the hero comes. */
  Lively: 16,
  /** Holds a loose body up. */
  Shelf: 32,
  /** Has a floor within it, so there is no way through from above or below. */
  Slope: 64,
} as const;

/** Rows of open air above the level, which has no ceiling. */
const SKY = 6;
const LIVELY_RANGE = 9;
/** Ticks added for crossing a cell. */
const TOLLS = { spikes: 40, medium: 4, block: 16 };
const WIDEST_CHIMNEY = 5;

const Things = query({ thing: Thing });

/** A level as a grid of what each cell offers, inside a solid border. It guides, and decides nothing. */
export class Chart {
  readonly width: number;
  readonly size: number;
  readonly marks: Uint8Array;
  readonly tolls: Uint8Array;
  /** Tiles that a spring, a stomp or the wind in this cell would raise the hero. */
  readonly boosts: Float32Array;
  private readonly rows: number;

  constructor(world: World) {
    const { layout } = world.resource(Course);
    this.width = layout.width + 2;
    this.rows = layout.height + SKY + 2;
    this.size = this.width * this.rows;
    this.marks = new Uint8Array(this.size).fill(Mark.Solid);
    this.tolls = new Uint8Array(this.size);
    this.boosts = new Float32Array(this.size);
    for (let y = -SKY; y < layout.height; y++) {
      for (let x = 0; x < layout.width; x++) this.surveyTerrain(world, x, y);
    }
    for (const { entity } of world.all(Things)) this.surveyThing(world, entity);
  }

  /** The cell that holds a point, or the nearest one. */
  cellAt(x: number, y: number): number {
    const row = clamp(Math.floor(y) + SKY + 1, 1, this.rows - 2);
    return row * this.width + clamp(Math.floor(x) + 1, 1, this.width - 2);
  }

  /** The open cell that a box has its feet in. */
  cellOf(feet: Point): number {
    const cell = this.cellAt(feet.x, feet.y - 0.05);
    return this.has(cell, Mark.Solid) ? cell - this.width : cell;
  }

  pointOf(cell: number): Point {
    return { x: (cell % this.width) - 1, y: Math.floor(cell / this.width) - SKY - 1 };
  }

  cellsIn(box: Readonly<Box>): number[] {
    const cells = [];
    for (let y = Math.floor(topOf(box) + 0.01); y < box.y - 0.01; y++) {
      for (let x = Math.floor(leftOf(box) + 0.01); x < rightOf(box) - 0.01; x++) {
        cells.push(this.cellAt(x, y));
      }
    }
    return cells;
  }

  has(cell: number, mark: number): boolean {
    return ((this.marks[cell] ?? Mark.Solid) & mark) !== 0;
  }

  /** Whether a jump from a wall beside this cell would reach another wall. */
  isChimney(cell: number): boolean {
    const facesWall = (from: number, side: number): boolean => {
      let reach = 0;
      while (reach < WIDEST_CHIMNEY && !this.has(from + reach * side, Mark.Solid | Mark.Grip))
        reach++;
      return reach > 0 && this.has(from + reach * side, Mark.Grip);
    };
    const crosses = (side: number): boolean =>
      this.has(cell - side, Mark.Grip) && facesWall(cell - this.width, side);
    return crosses(1) || crosses(-1);
  }

  private surveyTerrain(world: World, x: number, y: number): void {
    const { layout, terrain } = world.resource(Course);
    const cell = this.cellAt(x, y);
    const shape = terrain.cellAt(x, y);
    const tile = layout.tileAt(x, y);
    const core = { x: x + 0.5, y: y + 0.55, width: 0.1, height: 0.1 };
    const inShape =
      !isSlope(shape) && terrain.piecesIn(x).length > 0 && isInsideTerrain(core, terrain);

    this.marks[cell] = 0;
    if (isBlock(shape) || inShape)
      this.mark(cell, Mark.Solid | (shape === Cell.Ice ? 0 : Mark.Grip));
    if (isSlope(shape)) this.mark(cell, Mark.Slope | Mark.Footing | Mark.Shelf);
    else if (shape !== Cell.Open || inShape) this.markFloor(cell - this.width);

    if (tile?.kind === 'spikes') this.tolls[cell] = TOLLS.spikes;
    if (tile?.kind === 'water' || tile?.kind === 'ladder') {
      this.mark(cell, Mark.Medium | Mark.Footing);
      this.tolls[cell] = TOLLS.medium;
    }
    if (tile?.kind === 'updraft') {
      this.mark(cell, Mark.Medium);
      this.boosts[cell] = 1 + riseAt(Number(tile.fields.speed), world.resource(Tuned));
    }
  }

  private surveyThing(world: World, entity: number): void {
    const [thing, box] = [world.peek(entity, Thing), world.peek(entity, Box)];
    const spring = world.peek(entity, Springy);
    if (thing && spring) this.boosts[this.cellAt(thing.x, thing.y)] = spring.height + 0.4;
    if (!thing || !box) return;

    const { group } = thing.blueprint;
    const route = world.peek(entity, Shuttles) ?? world.peek(entity, Flies);
    const range = route ? sweptBy(box, route) : box;
    const above = this.cellsIn({
      ...range,
      y: range.y - box.height,
      height: range.height - box.height + 0.1,
    });
    const comesAndGoes = group === 'terrain';
    if (
      comesAndGoes ||
      world.has(entity, Shuttles) ||
      (world.has(entity, Rigid) && !world.has(entity, Loose))
    ) {
      for (const cell of above) this.markFloor(cell);
    }
    if (comesAndGoes) {
      this.mark(this.cellOf(box), Mark.Grip);
      this.tolls[this.cellOf(box)] = TOLLS.block;
    }
    if (world.has(entity, Stompable)) {
      const { bounceHeight } = world.resource(Tuned);
      for (const cell of above) this.boosts.fill(bounceHeight, cell - 1, cell + 2);
    }
    const arena = world.peek(entity, Arena);
    const acts = arena || (group === 'enemy' && world.has(entity, State));
    if (acts || comesAndGoes || route || group === 'body') {
      const around = {
        x: range.x,
        y: range.y + LIVELY_RANGE,
        width: range.width + 2 * LIVELY_RANGE + (arena ? arena.right - arena.left : 0),
        height: range.height + 2 * LIVELY_RANGE,
      };
      for (const cell of this.cellsIn(around)) this.mark(cell, Mark.Lively);
    }
  }

  private markFloor(cell: number): void {
    this.mark(cell, Mark.Shelf | (this.tolls[cell] === TOLLS.spikes ? 0 : Mark.Footing));
  }

  private mark(cell: number, mark: number): void {
    this.marks[cell] = (this.marks[cell] ?? 0) | mark;
  }
}

/** Tiles that something moving up at this speed still rises. */
export const riseAt = (speed: number, tuning: Tuning): number =>
  (speed * speed) / (2 * gravityOf(tuning));

const sweptBy = (box: Readonly<Box>, { x, y, dx, dy }: Route): Box => ({
  x: x + dx / 2,
  y: y + Math.max(dy, 0),
  width: box.width + Math.abs(dx),
  height: box.height + Math.abs(dy),
});
