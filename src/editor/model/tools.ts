// A tool is a pure function of the sheet as it was at the press and the cells dragged over since.
// So a preview is simply its result, and a stroke that is called off leaves no trace.

import type { Point } from '../../level/level.ts';
import {
  areaBetween,
  contains,
  nearestIn,
  offsetBetween,
  overlapOf,
  pointsAlong,
  pointsIn,
  wholeOf,
} from './area.ts';
import { cellReader, paint } from './cells.ts';
import { floodFrom } from './flood.ts';
import type { Piece } from './piece.ts';
import { areaOfThing, moveSelection, select } from './selection.ts';
import { withLevel, type Sheet } from './sheet.ts';

export interface Drag {
  readonly from: Point;
  readonly to: Point;
  /** From `from` to `to`, with both. */
  readonly path: readonly Point[];
}

type Tool = (sheet: Sheet, drag: Drag) => Sheet;

const painted = (sheet: Sheet, points: Iterable<Point>, piece: Piece | undefined): Sheet =>
  withLevel(sheet, paint(sheet.level, points, piece));

/** A sign is set down alone and selected, ready for its words. */
const brush: Tool = (sheet, { to, path }) => {
  if (sheet.brush.blueprint.role !== 'sign') return painted(sheet, pointsAlong(path), sheet.brush);
  if (!contains(wholeOf(sheet.level), to)) return sheet;
  const isSign = cellReader(sheet.level)(to).piece?.blueprint.role === 'sign';
  return select(isSign ? sheet : painted(sheet, [to], sheet.brush), areaBetween(to, to));
};

/** Zoomed out on a long level, a drag can span millions of cells that are not in it. */
const rectangle: Tool = (sheet, { from, to }) =>
  painted(sheet, pointsIn(overlapOf(areaBetween(from, to), wholeOf(sheet.level))), sheet.brush);

const fill: Tool = (sheet, { to }) => painted(sheet, floodFrom(sheet.level, to), sheet.brush);

const erase: Tool = (sheet, { path }) => painted(sheet, pointsAlong(path), undefined);

const pick: Tool = (sheet, { to }) => ({
  ...sheet,
  brush: cellReader(sheet.level)(to).piece ?? sheet.brush,
  selection: undefined,
});

/** Drags the selection, or a thing outside it, and from anywhere else draws a new selection. */
const selectOrMove: Tool = (sheet, { from, to, path }) => {
  const { level, selection } = sheet;
  const whole = wholeOf(level);
  const { piece } = cellReader(level)(from);
  const pressed = select(sheet, piece && areaOfThing(level, from));
  if (path.length === 1) return selection && contains(selection.area, from) ? sheet : pressed;

  const by = offsetBetween(from, to);
  if (selection && contains(selection.area, from)) return moveSelection(sheet, by);
  if (piece && piece.blueprint.group !== 'terrain') return moveSelection(pressed, by);
  return select(sheet, areaBetween(nearestIn(whole, from), nearestIn(whole, to)));
};

export const TOOLS = { brush, rectangle, fill, erase, pick, select: selectOrMove } as const;
export type ToolName = keyof typeof TOOLS;
