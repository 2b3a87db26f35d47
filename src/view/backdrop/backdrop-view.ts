import type { Frame } from '../frame.ts';
import { clamp } from '../../physics/math.ts';
import { grow, type Rect, type Size } from '../geometry.ts';
import { Dice } from '../mesh/chance.ts';
import { Chunks } from '../mesh/chunks.ts';
import { OPAQUE, SMOOTH } from '../mesh/shaders.ts';
import type { Band, Theme } from '../themes/theme.ts';
import { sky, STRIP_WIDTH } from './bands.ts';

/** The units that a 16:9 window shows from top to bottom, and the least that any shows across. */
const ROWS = 14.6;
const LEAST_COLUMNS = 8.5;
/** The most tiles of climbing that move the bands: beyond that they would leave the window. */
const CLIMB = 14;
/** How far a motif may stick out of its strip. */
const OVERHANG = 6;

type Strips = Chunks<'behind' | 'opaque' | 'front'>;

function stripsOf(band: Band, seed: number): Strips {
  return new Chunks({
    size: { width: STRIP_WIDTH, height: 1 },
    sheets: ['behind', 'opaque', 'front'],
    *paint(sheets, { left, right }) {
      band.paint({ ...sheets, left, right, seed, dice: new Dice(seed, left, 0) });
      yield;
    },
  });
}

/** The part of a band that is in the window. It keeps its size however the camera zooms. */
function windowOn({ parallax, wind = 0 }: Band, { view, seconds }: Frame, level: Size): Rect {
  const [width, height] = [view.right - view.left, view.bottom - view.top];
  const tilesPerUnit = Math.min(height / ROWS, width / LEAST_COLUMNS);
  const [columns, rows] = [width / tilesPerUnit, height / tilesPerUnit];
  const range = Math.max(0, level.height - height);
  const climbed = clamp(level.height - view.bottom, 0, range) * Math.min(1, CLIMB / (range || 1));

  const across = (view.left + width / 2) / Math.max(1, tilesPerUnit);
  const left = across * parallax + seconds * wind - columns / 2;
  const bottom = (rows - ROWS) * 0.45 + 0.5 - climbed * parallax * 0.6;
  return { left, top: bottom - rows, right: left + columns, bottom };
}

/** Draws a theme's sky and parallax bands. They are endless, and grown from the level's hash. */
export class BackdropView {
  private readonly bands: { band: Band; strips: Strips }[];

  constructor(theme: Theme, seed: number) {
    this.bands = [sky(theme.sky), ...theme.bands].map((band, index) => ({
      band,
      strips: stripsOf(band, seed + index),
    }));
  }

  paint(frame: Frame, level: Size): void {
    const shown = this.bands
      .filter(({ band }) => frame.effects || !band.frill)
      .map(({ band, strips }) => {
        const view = windowOn(band, frame, level);
        const covers = ((band.solidBelow ?? Infinity) - view.top) / (view.bottom - view.top);
        return { strips, view, covers };
      });

    shown.forEach(({ strips, view }, index) => {
      const hiddenBelow = Math.min(...shown.slice(index + 1).map(({ covers }) => covers));
      const pass = { view, seconds: frame.seconds, hiddenBelow };
      strips.cover({ ...grow(view, OVERHANG), top: 0, bottom: 1 });
      frame.gpu.draw(SMOOTH, strips.sheet('behind'), pass);
      frame.gpu.draw(OPAQUE, strips.sheet('opaque'), pass);
      frame.gpu.draw(SMOOTH, strips.sheet('front'), pass);
    });
  }

  destroy(): void {
    for (const { strips } of this.bands) strips.discard();
  }
}
