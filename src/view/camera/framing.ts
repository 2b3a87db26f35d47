import type { Point } from '../../level/level.ts';
import { clamp } from '../../physics/math.ts';
import type { Rect, Size } from '../geometry.ts';

/** A centre in tiles, and a zoom in CSS pixels per tile. */
export interface Shot extends Point {
  readonly zoom: number;
}

/** The tiles that a shot shows. */
export interface View extends Rect {
  readonly zoom: number;
}

/** Every window shows about as many tiles as 26 columns do at 16:9. */
const AREA = (26 * 26 * 9) / 16;
const LEAST = { columns: 13, rows: 12 };
const MOST = { columns: 40, rows: 30 };
const SMALL_LEVEL_ZOOM = 1.5;

/** Further out, things in view would be asleep. */
export const widestZoom = (window: Size): number =>
  Math.max(window.width / MOST.columns, window.height / MOST.rows);

/** The zoom for a window of any shape. A level that would not fill it is shown closer. */
export function zoomFor(window: Size, level: Size): number {
  const even = Math.sqrt((window.width * window.height) / AREA);
  const roomy = Math.min(even, window.width / LEAST.columns, window.height / LEAST.rows);
  const usual = Math.max(roomy, widestZoom(window));
  const whole = Math.min(window.width / level.width, window.height / (level.height + 1));
  return clamp(whole, usual, usual * SMALL_LEVEL_ZOOM);
}

export function viewOf({ x, y, zoom }: Shot, window: Size): View {
  const halfWidth = window.width / zoom / 2;
  const halfHeight = window.height / zoom / 2;
  return {
    left: x - halfWidth,
    top: y - halfHeight,
    right: x + halfWidth,
    bottom: y + halfHeight,
    zoom,
  };
}

/**
 * Where the centre of a view this many tiles large may go. A level too narrow is centred. One too
 * low stands on the window's bottom edge, or, held upright, a little above the player's thumbs.
 */
export function roamingRoom(view: Size, level: Size): Rect {
  const inset = Math.min(view.width, level.width) / 2;
  const spareRows = Math.max(0, view.height - level.height);
  const underfoot = view.height > view.width ? Math.min(spareRows, view.height / 4) : 0;
  const bottom = level.height + underfoot - view.height / 2;
  return {
    left: inset,
    right: level.width - inset,
    top: Math.min(view.height / 2, bottom),
    bottom,
  };
}

/** The nearest centre that keeps a view inside a room. A room smaller than the view is centred. */
export function within({ left, top, right, bottom }: Rect, view: Size, { x, y }: Point): Point {
  const insetX = Math.min(view.width, right - left) / 2;
  const insetY = Math.min(view.height, bottom - top) / 2;
  return { x: clamp(x, left + insetX, right - insetX), y: clamp(y, top + insetY, bottom - insetY) };
}
