import type { MoodName } from '../../level/dressing/styles.ts';
import type { Point } from '../../level/level.ts';
import { drawLook, LookState, type Look } from '../art/look.ts';
import type { Pen } from '../art/pen.ts';
import { TILE } from '../art/sprite.ts';

export interface CutsceneFrame {
  /** Since it began. */
  readonly seconds: number;
  readonly hero: Point;
  readonly reducedMotion: boolean;
}

/** Acted in the level by figures that the world knows nothing of, so play goes on through it. */
export interface Cutscene {
  readonly seconds: number;
  /** In place of the level's. */
  moodAt?(seconds: number): MoodName | undefined;
  draw(pen: Pen, frame: CutsceneFrame): void;
}

/** Saves the pen, and moves it to a place in tiles. */
export const penAt = (pen: Pen, x: number, y: number): Pen => pen.save().move(x * TILE, y * TILE);

/** Draws a figure as a still picture would be, and restores the pen. */
export function drawFigure(pen: Pen, look: Look, model: Partial<LookState>): void {
  drawLook(pen, look, Object.assign(new LookState(), { still: true }, model));
  pen.restore();
}
