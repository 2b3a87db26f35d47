import { reframeDressing, type Dressing } from '../../level/dressing/region.ts';
import type { Level, Point } from '../../level/level.ts';
import { offsetBetween, pointsIn, shifted, wholeOf, type Area } from './area.ts';
import { cellReader, paint, putCells, type GridCell } from './cells.ts';
import { liesIn, shiftShape, type Shape } from './shapes.ts';

/** A copy of part of a level. Its empty cells are left out, so what lies under them shows. */
export interface Clip {
  /** Where it came from. Its parts are still in that place. */
  readonly area: Area;
  readonly cells: readonly GridCell[];
  readonly shapes: readonly Shape[];
  readonly dressing: Dressing;
}

export const copyArea = (level: Level, area: Area): Clip => ({
  area,
  cells: Array.from(pointsIn(area), cellReader(level)).filter(({ piece }) => piece),
  shapes: level.shapes.filter((shape) => liesIn(shape, area)),
  dressing: [],
});

export function clearArea(level: Level, area: Area): Level {
  const cleared = paint(level, pointsIn(area), undefined);
  const shapes = level.shapes.filter((shape) => !liesIn(shape, area));
  return shapes.length === level.shapes.length ? cleared : { ...cleared, shapes };
}

export function stampClip(level: Level, clip: Clip, corner: Point): Level {
  const by = offsetBetween(clip.area, corner);
  const stamped = putCells(
    level,
    clip.cells.map((cell) => shifted(cell, by)),
  );
  const shapes = clip.shapes.map((shape) => shiftShape(shape, by));
  const shaped =
    shapes.length === 0 ? stamped : { ...stamped, shapes: [...level.shapes, ...shapes] };
  if (clip.dressing.length === 0) return shaped;
  // Shifts it, and cuts off what a smaller level has no room for.
  const regions = reframeDressing(clip.dressing, { ...wholeOf(level), x: -by.x, y: -by.y });
  return { ...shaped, dressing: [...level.dressing, ...regions] };
}
