import type { Level, Point } from '../../level/level.ts';
import type { Area } from './area.ts';
import type { Clip } from './clip.ts';
import type { Swatch } from './dressing.ts';
import type { LevelPiece } from './piece.ts';

export interface AreaSelection {
  readonly area: Area;
  /** One thing was pressed, and it goes without the dressing round it. */
  readonly isThing?: boolean;
  /** What was moved or pasted still floats over the level beneath, so moving on harms nothing. */
  readonly floating?: { readonly clip: Clip; readonly beneath: Level; readonly result: Level };
}

/** All that an edit may change. */
export interface EditState {
  readonly level: Level;
  readonly selection: AreaSelection | undefined;
  readonly brush: LevelPiece;
  /** The corners of a polygon that is not closed yet, or the first end of a wire. */
  readonly outline?: readonly Point[];
  /** While there is one, the tools work on its layer of the dressing, and leave the grid alone. */
  readonly swatch?: Swatch | undefined;
}

export type Edit = (state: EditState) => EditState;

/** The selection is let go, since the cells under it may no longer be the ones that were chosen. */
export const withLevel = (state: EditState, level: Level): EditState => ({
  ...state,
  level,
  selection: undefined,
  outline: undefined,
});
