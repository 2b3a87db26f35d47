import { covers, regionsOf, type Dressing } from '../../level/dressing/region.ts';
import type { CameraName } from '../../level/dressing/styles.ts';
import type { Point } from '../../level/level.ts';
import { rectOf, type Rect, type Size } from '../geometry.ts';

/** What a level asks of the camera at one place. */
export interface CameraRules {
  /** The view stays inside. */
  readonly room?: Rect | undefined;
  /** The whole of the room is shown. */
  readonly fits?: boolean;
  /** The way that the view moves on by itself. */
  readonly scroll?: 'right' | 'up';
  /** Against the usual one. */
  readonly zoom?: number;
  /** How far down the view the hero's feet are, from 0 to 1. */
  readonly horizon?: number;
}

const RULES: Record<CameraName, (area: Rect) => CameraRules> = {
  room: (room) => ({ room, fits: false }),
  arena: (room) => ({ room, fits: true }),
  scroll: ({ left, top, right, bottom }) => ({
    scroll: right - left >= bottom - top ? 'right' : 'up',
  }),
  close: () => ({ zoom: 1.3 }),
  wide: () => ({ zoom: 0.8 }),
  high: () => ({ horizon: 0.85 }),
  low: () => ({ horizon: 0.3 }),
};

/** Regions that ask for different things add up. Otherwise the later one wins. */
export function cameraRulesAt(
  dressing: Dressing,
  { x, y }: Point,
  { width, height }: Size,
): CameraRules {
  const here = regionsOf(dressing, 'camera').filter((region) => covers(region, x, y));
  const rules = here.map(({ style, area }) =>
    RULES[style](rectOf(area ?? { x: 0, y: 0, width, height })),
  );
  return Object.assign({}, ...rules);
}
