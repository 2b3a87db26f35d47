/** What a tile's place among the others suggests. */
import type { Point } from '../../../level/level.ts';
import { NOTHING } from '../../options.ts';
import { GROUND } from '../meaning.ts';
import { NEARLY_ALL, type Layout, type Run } from './layout.ts';
import { shareOf } from './tile-grid.ts';
import { voteIf, type TileSort, type Vote } from './tile-sort.ts';

const SHORTEST_LADDER = 3;
const FEWEST_COINS = 3;
const FEWEST_CLOUDS = 3;
const WIDEST_CLOUD = 6;
/** Of a tile. A picture that covers less is the grass on a floor, not the floor. */
const FRINGE = 0.3;

/** Narrow columns, each of which ends level with a floor beside it. */
function isLadder(sort: TileSort, layout: Layout): boolean {
  const { cells } = layout;
  const isFree = (cell: Point): boolean => !cells.at(cell, -1) && !cells.at(cell, 1);
  const leadsToFloor = ({ first, length }: Run): boolean =>
    length >= SHORTEST_LADDER &&
    !cells.at(first, 0, -1) &&
    [-1, 1].some((side) => layout.isFloor(first, side) || layout.isFloor(first, side, 1));
  const leavesMap = ({ first }: Run): boolean => first.y === 0 && sort.cells.some(isFree);
  const columns = layout.runsOf(sort, 0, 1);
  return (
    layout.runsOf(sort, 1, 0).length === sort.cells.length &&
    sort.cells.some((cell) => !cells.at(cell, -1) || !cells.at(cell, 1)) &&
    columns.some(leadsToFloor) &&
    shareOf(columns, (column) => leadsToFloor(column) || leavesMap(column)) >= NEARLY_ALL
  );
}

/** Thin columns that stand clear, with no cap to make pillars of them: vines, ropes or posts. */
function isVine(sort: TileSort, layout: Layout): boolean {
  const { cells } = layout;
  const isClear = (cell: Point, down = 0): boolean =>
    !cells.at(cell, -1, down) && !cells.at(cell, 1, down);
  const columns = layout.runsOf(sort, 0, 1);
  const isCapped = ({ first }: Run): boolean =>
    Boolean(cells.at(first, 0, -1)) && isClear(first, -1);
  const isLoose = ({ first, last }: Run): boolean =>
    !cells.at(first, 0, -1) || !cells.at(last, 0, 1);
  return (
    sort.cells.length >= SHORTEST_LADDER * columns.length &&
    shareOf(sort.cells, (cell) => isClear(cell) && cell.x > 0 && cell.x < cells.grid.width - 1) >=
      NEARLY_ALL &&
    shareOf(columns, isCapped) < 0.5 &&
    columns.some(isLoose)
  );
}

/** Part of several lumps, two tiles thick, that float at the top of an open sky. */
function isCloud(sort: TileSort, layout: Layout): boolean {
  const { cells } = layout;
  const isInLump = (cell: Point): boolean =>
    cell.y < cells.grid.height / 3 &&
    [0, -1].some((top) => {
      const [over, upper, lower, under] = [-1, 0, 1, 2].map((down) =>
        cells.at(cell, 0, top + down),
      );
      return !over && upper && lower && upper !== lower && !under;
    });
  const lumps = layout.runsOf(sort, 1, 0);
  const isCeiling = lumps.some(({ length }) => length > WIDEST_CLOUD);
  return lumps.length >= FEWEST_CLOUDS && !isCeiling && shareOf(sort.cells, isInLump) >= 0.7;
}

/** Loose tiles that float too near the floor to be of use as platforms. */
function isCoins(sort: TileSort, { cells }: Layout): boolean {
  const isOther = (cell: Point, across: number, down: number): boolean =>
    (cells.at(cell, across, down) ?? sort) !== sort;
  const isLoose = (cell: Point): boolean =>
    !isOther(cell, -1, 0) && !isOther(cell, 1, 0) && !cells.at(cell, 0, -1);
  const isSingle = (cell: Point): boolean => !cells.at(cell, -1) && !cells.at(cell, 1);
  const hovers = (cell: Point): boolean =>
    isOther(cell, 0, 2) || (isSingle(cell) && isOther(cell, 0, 3));
  return (
    sort.cells.length >= FEWEST_COINS &&
    sort.cells.some(isSingle) &&
    shareOf(sort.cells, isLoose) >= NEARLY_ALL &&
    shareOf(sort.cells, (cell) => !cells.at(cell, 0, 1)) >= 0.5 &&
    shareOf(sort.cells, hovers) >= 0.6
  );
}

export function votesByLayout(sort: TileSort, layout: Layout): Vote[] {
  const { cells, props, pitTops, pitBodies } = layout;
  const isOverMore = (cell: Point): boolean =>
    cells.at(cell, 0, 1) === sort || pitBodies.has(cells.at(cell, 0, 1));
  const isDeep = pitBodies.has(sort) || sort.cells.some(isOverMore);
  const isFringe = (sort.appearance?.cover ?? 1) < FRINGE;
  const isInPit = pitTops.has(sort) || pitBodies.has(sort);
  return [
    ...voteIf(layout.isMainFloor(sort) && !isFringe, GROUND, 3, 'it is most of the floor.'),
    ...voteIf(props.has(sort), NOTHING, 2, 'it only stands on the floor, like decoration.'),
    ...voteIf(isInPit, isDeep ? 'water' : 'spikes', 2.5, 'it only lies in the bottom of pits.'),
    ...voteIf(
      isLadder(sort, layout),
      'ladder',
      3.5,
      'it only makes columns that lead up to floors.',
    ),
    ...voteIf(isVine(sort, layout), 'ladder', 2, 'it only makes thin columns, like a vine.'),
    ...voteIf(isCloud(sort, layout), NOTHING, 2, 'it only floats high up, like a cloud.'),
    ...voteIf(isCoins(sort, layout), 'coin', 2.5, 'it only floats just above the floor.'),
  ];
}
