/** What a tile's place among the others suggests. */
import type { Point } from '../../../level/level.ts';
import { IMPORT_NOTES as NOTES } from '../../../text/import-notes.ts';
import { NOTHING } from '../../options.ts';
import { GROUND } from '../meaning.ts';
import { NEARLY_ALL, type Layout, type Run } from './layout.ts';
import { shareOf } from './tile-grid.ts';
import { voteIf, type TileType, type Vote } from './tile-type.ts';

const SHORTEST_LADDER = 3;
const FEWEST_COINS = 3;
const FEWEST_CLOUDS = 3;
const WIDEST_CLOUD = 6;
/** Of a tile. A picture that covers less is the grass on a floor, not the floor. */
const FRINGE = 0.3;

/** Narrow columns, each of which ends level with a floor beside it. */
function isLadder(type: TileType, layout: Layout): boolean {
  const { cells } = layout;
  const leadsToFloor = ({ first, length }: Run): boolean =>
    length >= SHORTEST_LADDER &&
    !cells.at(first, 0, -1) &&
    [-1, 1].some((side) => layout.isFloor(first, side) || layout.isFloor(first, side, 1));
  const leavesMap = ({ first }: Run): boolean =>
    first.y === 0 && type.cells.some((cell) => cells.hasEmptySides(cell));
  const columns = layout.runsOf(type, 0, 1);
  return (
    layout.runsOf(type, 1, 0).length === type.cells.length &&
    type.cells.some((cell) => !cells.at(cell, -1) || !cells.at(cell, 1)) &&
    columns.some(leadsToFloor) &&
    shareOf(columns, (column) => leadsToFloor(column) || leavesMap(column)) >= NEARLY_ALL
  );
}

/** Thin columns that stand clear, with no cap to make pillars of them: vines, ropes or posts. */
function isVine(type: TileType, layout: Layout): boolean {
  const { cells } = layout;
  const columns = layout.runsOf(type, 0, 1);
  const isCapped = ({ first }: Run): boolean =>
    Boolean(cells.at(first, 0, -1)) && cells.hasEmptySides(first, -1);
  const isLoose = ({ first, last }: Run): boolean =>
    !cells.at(first, 0, -1) || !cells.at(last, 0, 1);
  return (
    type.cells.length >= SHORTEST_LADDER * columns.length &&
    shareOf(
      type.cells,
      (cell) => cells.hasEmptySides(cell) && cell.x > 0 && cell.x < cells.grid.width - 1,
    ) >= NEARLY_ALL &&
    shareOf(columns, isCapped) < 0.5 &&
    columns.some(isLoose)
  );
}

/** Part of several lumps, two tiles thick, that float at the top of an open sky. */
function isCloud(type: TileType, layout: Layout): boolean {
  const { cells } = layout;
  const isInLump = (cell: Point): boolean =>
    cell.y < cells.grid.height / 3 &&
    [0, -1].some((top) => {
      const [over, upper, lower, under] = [-1, 0, 1, 2].map((down) =>
        cells.at(cell, 0, top + down),
      );
      return !over && upper && lower && upper !== lower && !under;
    });
  const lumps = layout.runsOf(type, 1, 0);
  const isCeiling = lumps.some(({ length }) => length > WIDEST_CLOUD);
  return lumps.length >= FEWEST_CLOUDS && !isCeiling && shareOf(type.cells, isInLump) >= 0.7;
}

/** Loose tiles that float too near the floor to be of use as platforms. */
function isCoins(type: TileType, { cells }: Layout): boolean {
  const isOther = (cell: Point, across: number, down: number): boolean =>
    (cells.at(cell, across, down) ?? type) !== type;
  const isLoose = (cell: Point): boolean =>
    !isOther(cell, -1, 0) && !isOther(cell, 1, 0) && !cells.at(cell, 0, -1);
  const hovers = (cell: Point): boolean =>
    isOther(cell, 0, 2) || (cells.hasEmptySides(cell) && isOther(cell, 0, 3));
  return (
    type.cells.length >= FEWEST_COINS &&
    type.cells.some((cell) => cells.hasEmptySides(cell)) &&
    shareOf(type.cells, isLoose) >= NEARLY_ALL &&
    shareOf(type.cells, (cell) => !cells.at(cell, 0, 1)) >= 0.5 &&
    shareOf(type.cells, hovers) >= 0.6
  );
}

/** Half of a prop that is two different tiles tall, and the same wherever it stands. A crate is one tile. */
function isDoor(type: TileType, { cells, props }: Layout): boolean {
  const isPaired = (down: number): boolean => {
    const [half, ...others] = new Set(type.cells.map((cell) => cells.at(cell, 0, down)));
    return others.length === 0 && props.has(half);
  };
  return type.cells.every((cell) => cells.hasEmptySides(cell)) && [-1, 1].some(isPaired);
}

export function votesByLayout(type: TileType, layout: Layout): Vote[] {
  const { cells, props, pitTops, pitBodies, trees } = layout;
  const isOverMore = (cell: Point): boolean =>
    cells.at(cell, 0, 1) === type || pitBodies.has(cells.at(cell, 0, 1));
  const isDeep = pitBodies.has(type) || type.cells.some(isOverMore);
  const isFringe = (type.appearance?.cover ?? 1) < FRINGE;
  const isInPit = pitTops.has(type) || pitBodies.has(type);
  const isTree = shareOf(type.cells, (cell) => Boolean(trees.at(cell))) >= NEARLY_ALL;
  const isProp = props.has(type) && !isTree;
  return [
    ...voteIf(layout.isMainFloor(type) && !isFringe, GROUND, 3, NOTES.why.mainFloor),
    ...voteIf(isProp, NOTHING, 2, NOTES.why.onFloor),
    ...voteIf(isProp && isDoor(type, layout), NOTHING, 1.5, NOTES.why.likeDoor),
    ...voteIf(isTree, NOTHING, 3.5, NOTES.why.likeTree),
    ...voteIf(isInPit, isDeep ? 'water' : 'spikes', 2.5, NOTES.why.inPits),
    ...voteIf(isLadder(type, layout), 'ladder', 3.5, NOTES.why.likeLadder),
    ...voteIf(isVine(type, layout), 'ladder', 2, NOTES.why.likeVine),
    ...voteIf(isCloud(type, layout), NOTHING, 2, NOTES.why.likeCloud),
    ...voteIf(isCoins(type, layout), 'coin', 2.5, NOTES.why.aboveFloor),
  ];
}
