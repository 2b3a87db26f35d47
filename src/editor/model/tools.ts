// A tool is a pure function of the state as it was at the press and the cells dragged over since.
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
import { withLevel, type EditState } from './edit-state.ts';
import { floodFrom } from './flood.ts';
import { sendAlong } from './paths.ts';
import type { LevelPiece } from './piece.ts';
import { areaOfThing, moveSelection, select } from './selection.ts';
import { connect } from './wires.ts';

export interface Drag {
  readonly from: Point;
  readonly to: Point;
  /** From `from` to `to`, with both. */
  readonly path: readonly Point[];
}

type ToolFunction = (state: EditState, drag: Drag) => EditState;

const painted = (
  state: EditState,
  points: Iterable<Point>,
  piece: LevelPiece | undefined,
): EditState => withLevel(state, paint(state.level, points, piece));

/** A sign is set down alone and selected, ready for its words. */
const brush: ToolFunction = (state, { to, path }) => {
  if (state.brush.blueprint.role !== 'sign') return painted(state, pointsAlong(path), state.brush);
  if (!contains(wholeOf(state.level), to)) return state;
  const isSign = cellReader(state.level)(to).piece?.blueprint.role === 'sign';
  return select(isSign ? state : painted(state, [to], state.brush), areaBetween(to, to));
};

/** Zoomed out on a long level, a drag can span millions of cells that are not in it. */
const rectangle: ToolFunction = (state, { from, to }) =>
  painted(state, pointsIn(overlapOf(areaBetween(from, to), wholeOf(state.level))), state.brush);

const fill: ToolFunction = (state, { to }) =>
  painted(state, floodFrom(state.level, to), state.brush);

const erase: ToolFunction = (state, { path }) => painted(state, pointsAlong(path), undefined);

const pick: ToolFunction = (state, { to }) => ({
  ...state,
  brush: cellReader(state.level)(to).piece ?? state.brush,
  selection: undefined,
});

/** Drags the selection, or a thing outside it, and from anywhere else draws a new selection. */
const selectOrMove: ToolFunction = (state, { from, to, path }) => {
  const { level, selection } = state;
  const whole = wholeOf(level);
  const { piece } = cellReader(level)(from);
  const pressed = {
    ...state,
    selection: piece && { area: areaOfThing(level, from), isThing: true },
  };
  if (path.length === 1) return selection && contains(selection.area, from) ? state : pressed;

  const by = offsetBetween(from, to);
  if (selection && contains(selection.area, from)) return moveSelection(state, by);
  if (piece && piece.blueprint.group !== 'terrain') return moveSelection(pressed, by);
  return select(state, areaBetween(nearestIn(whole, from), nearestIn(whole, to)));
};

/** Each press adds the top left corner of a cell. A press on the first or the last closes the shape. */
const polygon: ToolFunction = (state, { to }) => {
  const { level, outline = [] } = state;
  const { width, height } = wholeOf(level);
  const corner = nearestIn({ x: 0, y: 0, width: width + 1, height: height + 1 }, to);
  const closes = [outline[0], outline.at(-1)].some((end) => end && samePoint(end, corner));
  if (!closes) return { ...state, selection: undefined, outline: [...outline, corner] };
  return withLevel(
    state,
    outline.length < 3 ? level : { ...level, shapes: [...level.shapes, outline] },
  );
};

/** Wires a switch to a gate, or sends a thing somewhere. Two presses do as well as a drag. */
const connectOrSend: ToolFunction = (state, drag) => {
  const { level, outline } = state;
  const isPress = drag.path.every((cell) => samePoint(cell, drag.from));
  if (isPress && !outline) {
    return cellReader(level)(drag.to).piece ? { ...state, outline: [drag.to] } : state;
  }
  const from = (isPress && outline?.[0]) || drag.from;
  if (isPress && samePoint(from, drag.to)) return withLevel(state, level);
  return withLevel(
    state,
    connect(level, from, drag.to) ?? sendAlong(level, isPress ? [from, drag.to] : drag.path),
  );
};

type DressingTool = (state: EditState, swatch: Swatch, area: Area) => EditState;

const withDressing = (state: EditState, dressing: Dressing): EditState =>
  withLevel(state, { ...state.level, dressing });

const dressArea: DressingTool = (state, swatch, area) =>
  withDressing(state, dress(state.level.dressing, swatch, area));

const dressAll: DressingTool = (state, { layer, style }) =>
  withDressing(state, dressWhole(state.level.dressing, layer, style));

/** A click where the layer has nothing placed clears the style of the whole level. */
const undressArea: DressingTool = (state, { layer }, area) => {
  const { dressing } = state.level;
  const isOnWhole = area.width * area.height === 1 && !regionAt(dressing, layer, area)?.area;
  return withDressing(
    state,
    isOnWhole ? dressWhole(dressing, layer, undefined) : undress(dressing, layer, area),
  );
};

const pickStyle: DressingTool = (state, { layer, style }, area) => ({
  ...state,
  swatch: { layer, style: regionAt(state.level.dressing, layer, area)?.style ?? style },
});

/** The dressing is made of rectangles, so on its layers every drag is one. */
const either =
  (onGrid: ToolFunction, onDressing: DressingTool): ToolFunction =>
  (state, drag) => {
    if (!state.swatch) return onGrid(state, drag);
    return onDressing(
      state,
      state.swatch,
      overlapOf(areaBetween(drag.from, drag.to), wholeOf(state.level)),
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
