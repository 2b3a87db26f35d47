import type { Level, Point } from '../../level/level.ts';
import { keptIn, pointsIn, samePoint, shifted, wholeOf, type Area } from './area.ts';
import { cellReader, isStart, paint, putCells } from './cells.ts';
import { clearArea, copyArea, stampClip, type Clip } from './clip.ts';
import { cutDressing } from './dressing.ts';
import { withLevel, type AreaSelection, type EditState } from './edit-state.ts';
import { mirrorClip, type Axis } from './mirror.ts';
import { isAlike, type LevelPiece } from './piece.ts';

export const select = (state: EditState, area: Area | undefined): EditState => ({
  ...state,
  selection: area && { area },
});

/** The cell, or all the cells of a thing that is joined from several, such as a mover. */
export function areaOfThing(level: Level, at: Point): Area {
  const read = cellReader(level);
  const { piece } = read(at);
  const joins = piece?.blueprint.joins;
  if (!piece || !joins) return { x: at.x, y: at.y, width: 1, height: 1 };

  const endOfRun = (direction: number): Point => {
    const step = joins === 'row' ? { x: direction, y: 0 } : { x: 0, y: direction };
    for (let end = at; ; end = shifted(end, step)) {
      const next = read(shifted(end, step)).piece;
      if (!next || !isAlike(next, piece)) return end;
    }
  };
  const [first, last] = [endOfRun(-1), endOfRun(1)];
  return { x: first.x, y: first.y, width: last.x - first.x + 1, height: last.y - first.y + 1 };
}

function lift(
  level: Level,
  { area, isThing, floating }: AreaSelection,
): { clip: Clip; beneath: Level } {
  if (floating?.result === level) return floating;
  const [clip, beneath] = [copyArea(level, area), clearArea(level, area)];
  if (isThing) return { clip, beneath };
  const { taken, left } = cutDressing(level.dressing, area);
  return {
    clip: { ...clip, dressing: taken },
    beneath: taken.length > 0 ? { ...beneath, dressing: left } : beneath,
  };
}

function float(state: EditState, clip: Clip, beneath: Level, { x, y }: Point): EditState {
  const area = keptIn(wholeOf(beneath), { ...clip.area, x, y });
  const result = stampClip(beneath, clip, area);
  return {
    ...state,
    level: result,
    selection: { ...state.selection, area, floating: { clip, beneath, result } },
  };
}

export function moveSelection(state: EditState, by: Point): EditState {
  const { level, selection } = state;
  if (!selection) return state;
  const target = keptIn(wholeOf(level), shifted(selection.area, by));
  if (samePoint(target, selection.area)) return state;
  const { clip, beneath } = lift(level, selection);
  return float(state, clip, beneath, target);
}

export function mirrorSelection(state: EditState, axis: Axis): EditState {
  const { level, selection } = state;
  if (!selection) return state;
  const { clip, beneath } = lift(level, selection);
  return float(state, mirrorClip(clip, axis), beneath, selection.area);
}

/** A copy never holds the start: there is only one. */
export function copySelection({ level, selection }: EditState): Clip | undefined {
  const clip = selection && lift(level, selection).clip;
  return clip && { ...clip, cells: clip.cells.filter((cell) => !isStart(cell)) };
}

export const paste = (state: EditState, clip: Clip, corner: Point): EditState =>
  float(select(state, undefined), clip, state.level, corner);

export function deleteSelection(state: EditState): EditState {
  const { level, selection } = state;
  return selection ? withLevel(state, lift(level, selection).beneath) : state;
}

export function fillSelection(state: EditState): EditState {
  const { level, selection, brush } = state;
  return selection ? { ...state, level: paint(level, pointsIn(selection.area), brush) } : state;
}

/** The piece whose fields the form shows: the selection's one kind of thing, or else of terrain. */
export function subjectOf(level: Level, area: Area): LevelPiece | undefined {
  const read = cellReader(level);
  const kinds = new Map<string, LevelPiece>();
  for (const point of pointsIn(area)) {
    const { piece } = read(point);
    if (piece && !kinds.has(piece.blueprint.kind)) kinds.set(piece.blueprint.kind, piece);
  }
  const things = [...kinds.values()].filter(({ blueprint }) => !blueprint.tile);
  const candidates = things.length > 0 ? things : [...kinds.values()];
  return candidates.length === 1 ? candidates[0] : undefined;
}

/** Changes every selected piece of the subject's kind or, with nothing selected, the brush. */
export function adjust(state: EditState, change: (piece: LevelPiece) => LevelPiece): EditState {
  const { level, selection } = state;
  if (!selection) return { ...state, brush: change(state.brush) };
  const blueprint = subjectOf(level, selection.area)?.blueprint;
  const cells = copyArea(level, selection.area).cells.flatMap(({ x, y, piece }) =>
    piece && piece.blueprint === blueprint ? [{ x, y, piece: change(piece) }] : [],
  );
  return { ...state, level: putCells(level, cells) };
}
