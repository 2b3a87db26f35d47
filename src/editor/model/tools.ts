// A tool is a pure function of the sheet as it was at the press and the cells dragged over since.
// So a preview is simply its result, and a stroke that is called off leaves no trace.

import type { Dressing } from '../../level/dressing/region.ts';
import type { Point } from '../../level/level.ts';
import {
  areaBetween,
  contains,
  nearestIn,
  offsetBetween,
  overlapOf,
  pointsAlong,
  pointsIn,
  samePoint,
  wholeOf,
  type Area,
} from './area.ts';
import { cellReader, paint } from './cells.ts';
import { dress, dressWhole, regionAt, undress, type Swatch } from './dressing.ts';
import { floodFrom } from './flood.ts';
import type { Piece } from './piece.ts';
import { areaOfThing, moveSelection, select } from './selection.ts';
import { withLevel, type Sheet } from './sheet.ts';
import { connect, sendTo } from './wires.ts';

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

/** Each press adds the top left corner of a cell. A press on the first or the last closes the shape. */
const polygon: Tool = (sheet, { to }) => {
  const { level, outline = [] } = sheet;
  const { width, height } = wholeOf(level);
  const corner = nearestIn({ x: 0, y: 0, width: width + 1, height: height + 1 }, to);
  const closes = [outline[0], outline.at(-1)].some((end) => end && samePoint(end, corner));
  if (!closes) return { ...sheet, selection: undefined, outline: [...outline, corner] };
  return withLevel(
    sheet,
    outline.length < 3 ? level : { ...level, shapes: [...level.shapes, outline] },
  );
};

/** Wires a switch to a gate, or sends a thing somewhere. Two presses do as well as a drag. */
const connectOrSend: Tool = (sheet, drag) => {
  const { level, outline } = sheet;
  const isPress = samePoint(drag.from, drag.to);
  if (isPress && !outline) {
    return cellReader(level)(drag.to).piece ? { ...sheet, outline: [drag.to] } : sheet;
  }
  const from = (isPress && outline?.[0]) || drag.from;
  if (samePoint(from, drag.to)) return withLevel(sheet, level);
  return withLevel(sheet, connect(level, from, drag.to) ?? sendTo(level, from, drag.to));
};

type DressingTool = (sheet: Sheet, swatch: Swatch, area: Area) => Sheet;

const withDressing = (sheet: Sheet, dressing: Dressing): Sheet =>
  withLevel(sheet, { ...sheet.level, dressing });

const dressArea: DressingTool = (sheet, swatch, area) =>
  withDressing(sheet, dress(sheet.level.dressing, swatch, area));

const dressAll: DressingTool = (sheet, { layer, style }) =>
  withDressing(sheet, dressWhole(sheet.level.dressing, layer, style));

/** A click where the layer has nothing placed clears the style of the whole level. */
const undressArea: DressingTool = (sheet, { layer }, area) => {
  const { dressing } = sheet.level;
  const isOnWhole = area.width * area.height === 1 && !regionAt(dressing, layer, area)?.area;
  return withDressing(
    sheet,
    isOnWhole ? dressWhole(dressing, layer, undefined) : undress(dressing, layer, area),
  );
};

const pickStyle: DressingTool = (sheet, { layer, style }, area) => ({
  ...sheet,
  swatch: { layer, style: regionAt(sheet.level.dressing, layer, area)?.style ?? style },
});

/** The dressing is made of rectangles, so on its layers every drag is one. */
const either =
  (onGrid: Tool, onDressing: DressingTool): Tool =>
  (sheet, drag) => {
    if (!sheet.swatch) return onGrid(sheet, drag);
    return onDressing(
      sheet,
      sheet.swatch,
      overlapOf(areaBetween(drag.from, drag.to), wholeOf(sheet.level)),
    );
  };

export const TOOLS = {
  brush: either(brush, dressArea),
  rectangle: either(rectangle, dressArea),
  fill: either(fill, dressAll),
  polygon,
  connect: connectOrSend,
  erase: either(erase, undressArea),
  pick: either(pick, pickStyle),
  select: selectOrMove,
} as const;
export type ToolName = keyof typeof TOOLS;
