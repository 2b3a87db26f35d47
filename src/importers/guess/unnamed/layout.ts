/** Describes how each tile lies among the others. */
import type { Point } from '../../../level/level.ts';
import { shareOf, type CellMap } from './tile-grid.ts';
import type { TileType } from './tile-type.ts';
import { findTrees } from './trees.ts';

/** What a cell holds: a tile in question, or other ground. */
export type Filling = TileType | true;

/** A row or a column of one tile. */
export interface Run {
  readonly first: Point;
  readonly last: Point;
  readonly length: number;
}

export const NEARLY_ALL = 0.85;
/** Cells of a tile. Fewer are too few to show a pattern. */
const FEW = 4;
/** In cells. Longer rows are the floor itself. */
const LONGEST_PROP_ROW = 5;
const TALLEST_PROP = 8;
const WIDEST_PIT = 20;
/** Of all the floor. A tile that makes more of it is what the hero walks on. */
const MAIN_FLOOR = 0.4;

export class Layout {
  /** Tiles that only stand on the floor, or on others that do. */
  readonly props: ReadonlySet<Filling | undefined>;
  /** Tiles that only lie in the bottom of pits, and those that are only under them. */
  readonly pitTops: ReadonlySet<Filling | undefined>;
  readonly pitBodies: ReadonlySet<Filling | undefined>;
  readonly trees: CellMap<true>;
  private readonly floorCells: number;

  constructor(
    types: readonly TileType[],
    readonly cells: CellMap<Filling>,
  ) {
    this.floorCells = cells.cells().filter((cell) => this.isFloor(cell)).length;
    this.trees = findTrees(cells);
    this.props = this.findProps(types);
    this.pitTops = new Set(types.filter((type) => this.liesInPits(type)));
    const isUnderPitTop = (cell: Point): boolean => this.pitTops.has(cells.at(cell, 0, -1));
    this.pitBodies = new Set(
      types.filter(
        (type) => shareOf(this.runsOf(type, 0, 1), ({ first }) => isUnderPitTop(first)) === 1,
      ),
    );
  }

  /** Whether a cell is filled and has air above it. */
  isFloor(cell: Point, across = 0, down = 0): boolean {
    const { cells } = this;
    return (
      cell.y + down > 0 &&
      Boolean(cells.at(cell, across, down)) &&
      !cells.at(cell, across, down - 1)
    );
  }

  /** A tile's unbroken rows, given the step (1, 0), or its columns, given (0, 1). */
  runsOf(type: TileType, across: number, down: number): Run[] {
    return type.cells
      .filter((cell) => this.cells.at(cell, -across, -down) !== type)
      .map((first) => {
        let length = 1;
        while (this.cells.at(first, length * across, length * down) === type) length++;
        const last = { x: first.x + (length - 1) * across, y: first.y + (length - 1) * down };
        return { first, last, length };
      });
  }

  /** Whether both ends of a row meet a wall that rises this far above it. One may be the map's side. */
  isWalled({ first, last }: Run, rise: number): boolean {
    const meetsWall = (end: Point, side: number): boolean =>
      [0, -rise]
        .map((down) => this.cells.at(end, side, down))
        .every((it) => it && !this.props.has(it));
    const [left, right] = [meetsWall(first, -1), meetsWall(last, 1)];
    return left ? right || last.x === this.cells.grid.width - 1 : right && first.x === 0;
  }

  /** The share of a tile's cells that have air above them. */
  exposureOf({ cells }: TileType): number {
    return shareOf(cells, (cell) => this.isFloor(cell));
  }

  isMainFloor(type: TileType): boolean {
    return this.exposureOf(type) * type.cells.length > MAIN_FLOOR * this.floorCells;
  }

  private liesInPits(type: TileType): boolean {
    const rows = this.runsOf(type, 1, 0).filter(
      ({ first }) => this.cells.at(first, 0, -1) !== type,
    );
    const isPit = (row: Run): boolean =>
      row.length <= WIDEST_PIT &&
      this.isFloor(row.first) &&
      this.isWalled(row, this.props.has(type) ? 0 : 1) &&
      (row.first.y === this.cells.grid.height - 1 || Boolean(this.cells.at(row.first, 0, 1)));
    return (
      type.cells.length > rows.length &&
      !this.isMainFloor(type) &&
      shareOf(rows, isPit) >= NEARLY_ALL
    );
  }

  /** A tile that is mostly walked on has nothing solid on it, so what stands there is a prop. */
  private findProps(types: readonly TileType[]): Set<Filling | undefined> {
    const { cells } = this;
    const isSurface = (type: TileType): boolean =>
      type.cells.length >= FEW &&
      shareOf(this.runsOf(type, 0, 1), ({ first }) => this.isFloor(first)) >= 0.5;
    const bases = new Set<Filling | undefined>([true, ...types.filter(isSurface)]);
    const isSmall = (type: TileType): boolean =>
      !this.isMainFloor(type) &&
      type.cells.length <= LONGEST_PROP_ROW * this.runsOf(type, 1, 0).length &&
      type.cells.every((cell) => cells.at(cell, 0, 1) !== type);

    // Each pass drops the tiles that stand on those dropped by the last.
    const small = types.filter(isSmall);
    const props = new Set<Filling | undefined>(small);
    const isHeldUp = (cell: Point): boolean =>
      bases.has(cells.at(cell, 0, 1)) || props.has(cells.at(cell, 0, 1));
    for (let pass = 0; pass < TALLEST_PROP; pass++) {
      for (const type of small) if (shareOf(type.cells, isHeldUp) < NEARLY_ALL) props.delete(type);
    }

    // The corner of a step stands on the floor too, but carries on the floor beside it.
    const joinsGround = (cell: Point): boolean =>
      [-1, 1].filter((side) => cells.at(cell, side) && !props.has(cells.at(cell, side))).length ===
      1;
    const corners = small.filter(
      (type) =>
        this.runsOf(type, 1, 0).length === type.cells.length &&
        shareOf(type.cells, joinsGround) > 0.5,
    );
    for (const type of corners) props.delete(type);
    return props;
  }
}
