import type { Point } from '../../level/level.ts';

/** Where a world's islands are, in CSS pixels from the corner of the area they were fitted to. */
export interface MapLayout {
  readonly stops: readonly Point[];
  readonly tile: number;
  readonly isTall: boolean;
}
