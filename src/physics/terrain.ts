import type { Tile } from '../level/catalogue.ts';
import type { Layout } from '../level/layout.ts';
import type { Point } from '../level/level.ts';
import { triangulate } from '../level/shapes.ts';
import { boundsOf, leftOf, rightOf, type Box } from './box.ts';

export const Cell = {
  Open: 0,
  Block: 1,
  Ice: 2,
  Ledge: 3,
  Rise: 4,
  Fall: 5,
  Boundary: 6,
  Metal: 7,
  CeilingRise: 8,
  CeilingFall: 9,
} as const;
export type Cell = (typeof Cell)[keyof typeof Cell];

/** A clockwise triangle from one of the level's shapes. */
export interface Piece {
  readonly index: number;
  readonly outline: readonly Point[];
  readonly box: Box;
}

const NO_PIECES: readonly Piece[] = [];

/** A block that nothing grips or sticks in. */
export const isSmooth = (cell: Cell): boolean =>
  cell === Cell.Ice || cell === Cell.Metal || cell === Cell.Boundary;

export const isBlock = (cell: Cell): boolean => cell === Cell.Block || isSmooth(cell);

export const isCeilingSlope = (cell: Cell): boolean =>
  cell === Cell.CeilingRise || cell === Cell.CeilingFall;

export const isSlope = (cell: Cell): boolean =>
  cell === Cell.Rise || cell === Cell.Fall || isCeilingSlope(cell);

export function slopeOutline(cell: Cell, x: number, y: number): Point[] {
  if (isCeilingSlope(cell)) {
    const tip = { x: cell === Cell.CeilingRise ? x : x + 1, y: y + 1 };
    return [{ x, y }, { x: x + 1, y }, tip];
  }
  const peak = { x: cell === Cell.Rise ? x + 1 : x, y };
  return [peak, { x: x + 1, y: y + 1 }, { x, y: y + 1 }];
}

const CELLS: Readonly<Record<Tile['shape'], Cell>> = {
  open: Cell.Open,
  block: Cell.Block,
  ledge: Cell.Ledge,
  rise: Cell.Rise,
  fall: Cell.Fall,
  'ceiling-rise': Cell.CeilingRise,
  'ceiling-fall': Cell.CeilingFall,
};

function cellFor(tile: Tile | undefined, above: Tile | undefined): Cell {
  if (tile?.climbable) return above?.climbable ? Cell.Open : Cell.Ledge;
  if (tile?.slippery) return Cell.Ice;
  if (tile?.hard) return Cell.Metal;
  return CELLS[tile?.shape ?? 'open'];
}

/** The solid parts of a level that never change. The sides are walls; the top and bottom are open. */
export class Terrain {
  readonly width: number;
  readonly height: number;
  readonly hasPieces: boolean;
  private readonly cells: Uint8Array;
  private readonly piecesByColumn: Piece[][];

  constructor(layout: Layout) {
    const { width, height } = layout;
    this.width = width;
    this.height = height;
    this.hasPieces = layout.shapes.length > 0;

    const tileAt = (x: number, y: number): Tile | undefined => layout.tileAt(x, y)?.blueprint.tile;
    this.cells = new Uint8Array(width * height);
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        const tile = tileAt(x, y);
        if (tile) this.cells[y * width + x] = cellFor(tile, tileAt(x, y - 1));
      }
    }

    this.piecesByColumn = Array.from({ length: width }, () => []);
    layout.shapes.flatMap(triangulate).forEach((outline, index) => {
      const piece = { index, outline, box: boundsOf(outline) };
      for (let x = Math.floor(leftOf(piece.box)); x <= rightOf(piece.box); x++) {
        this.piecesByColumn[x]?.push(piece);
      }
    });
  }

  cellAt(x: number, y: number): Cell {
    if (x < 0 || x >= this.width) return Cell.Boundary;
    return y < 0 || y >= this.height ? Cell.Open : (this.cells[y * this.width + x] as Cell);
  }

  piecesIn(column: number): readonly Piece[] {
    return (column >= 0 && this.piecesByColumn[column]) || NO_PIECES;
  }
}
