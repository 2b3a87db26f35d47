/** Finds trees by their outline. */
import type { Point } from '../../../level/level.ts';
import { groupBy } from '../../gather.ts';
import { CellMap } from './tile-grid.ts';

/** In cells, from the trunk. */
const WIDEST_BOUGH = 3;
const TALLEST_TREE = 10;
/** In rows. One row on a stalk is a platform, as a mushroom's cap is. */
const THINNEST_CROWN = 2;

const SIDES = [
  [-1, 0],
  [1, 0],
  [0, -1],
  [0, 1],
] as const;

/** Everything that is joined to a foot, without going lower. Gives nothing if it outgrows a tree. */
function figureOver<T>(foot: Point, cells: CellMap<T>): Point[] {
  const figure = [foot];
  for (const cell of figure) {
    if (Math.abs(cell.x - foot.x) > WIDEST_BOUGH || foot.y - cell.y > TALLEST_TREE) return [];
    for (const [across, down] of SIDES) {
      const next = { x: cell.x + across, y: cell.y + down };
      const isNew = (): boolean => !figure.some(({ x, y }) => x === next.x && y === next.y);
      if (next.y <= foot.y && cells.at(next) && isNew()) figure.push(next);
    }
  }
  return figure;
}

const leanOf = (row: readonly Point[], foot: Point): number =>
  row.reduce((sum, { x }) => sum + x - foot.x, 0) / row.length;

/** The cells of every crown that stands clear on a trunk one tile wide, and of those trunks. */
export function findTrees<T>(cells: CellMap<T>): CellMap<true> {
  const isFoot = (cell: Point): boolean =>
    cells.hasEmptySides(cell) &&
    [-1, 0, 1].filter((side) => cells.at(cell, side, 1)).length >= 2 &&
    Boolean(cells.at(cell, 0, 1) && cells.at(cell, 0, -1));
  const trees = new CellMap<true>(cells.grid);
  for (const foot of cells.cells().filter(isFoot)) {
    const figure = figureOver(foot, cells);
    const rows = groupBy(figure, ({ y }) => y);
    const isBalanced = rows.every((row) => Math.abs(leanOf(row, foot)) <= 0.5);
    const crown = rows.filter((row) => row.length > 2);
    if (isBalanced && crown.length >= THINNEST_CROWN) trees.fill(figure, true);
  }
  return trees;
}
