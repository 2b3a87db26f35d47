import { clamp } from '../../physics/math.ts';
import type { Rect, Size } from '../geometry.ts';
import { Chunks } from '../mesh/chunks.ts';
import type { Gpu } from '../mesh/gpu.ts';
import type { Atmosphere } from '../lighting/atmosphere.ts';
import { CellRng } from '../mesh/noise.ts';
import { NO_GRADE } from '../mesh/grade.ts';
import { OPAQUE, SMOOTH } from '../mesh/shaders.ts';
import type { RenderFrame } from '../render-frame.ts';
import { sky, STRIP_WIDTH } from '../themes/bands.ts';
import { NIGHT_SKY } from '../themes/night-sky.ts';
import type { Band, Theme } from '../themes/theme.ts';

/** The units that a 16:9 window shows from top to bottom, and the least that any shows across. */
const ROWS = 14.6;
const MIN_COLUMNS = 8.5;
/** The most tiles of climbing that move the bands: beyond that they would leave the window. */
const CLIMB = 14;
/** How far a motif may stick out of its strip. */
const OVERHANG = 6;

type Strips = Chunks<'behind' | 'opaque' | 'front'>;

function stripsOf(band: Band, seed: number): Strips {
  return new Chunks({
    size: { width: STRIP_WIDTH, height: 1 },
    batches: ['behind', 'opaque', 'front'],
    *paint(batches, { left, right }) {
      band.paint({ ...batches, left, right, seed, rng: new CellRng(seed, left, 0) });
      yield;
    },
  });
}

/** Where the window is on a band of parallax 1. It keeps its size however the camera zooms. */
interface Outlook {
  readonly columns: number;
  readonly rows: number;
  readonly across: number;
  readonly climbed: number;
}

function outlookOf(view: Rect, level: Size): Outlook {
  const width = view.right - view.left;
  const height = view.bottom - view.top;
  const tilesPerUnit = Math.min(height / ROWS, width / MIN_COLUMNS);
  const range = Math.max(0, level.height - height);
  return {
    columns: width / tilesPerUnit,
    rows: height / tilesPerUnit,
    across: (view.left + width / 2) / Math.max(1, tilesPerUnit),
    climbed: clamp(level.height - view.bottom, 0, range) * Math.min(1, CLIMB / (range || 1)),
  };
}

/** One band, and the pass that draws it in this frame. */
class BandView {
  readonly strips: Strips;
  readonly view = { left: 0, top: 0, right: 0, bottom: 0 };
  seconds = 0;
  hiddenBelow = 1;
  grade = NO_GRADE;
  opacity = 1;

  constructor(
    readonly band: Band,
    seed: number,
  ) {
    this.strips = stripsOf(band, seed);
  }

  /** The share of the window, from the top, below which this band hides those behind it. */
  get solidBelow(): number {
    const { top, bottom } = this.view;
    return ((this.band.solidBelow ?? Infinity) - top) / (bottom - top);
  }

  /** The strips that may show in the window. */
  get reach(): Rect {
    return {
      left: this.view.left - OVERHANG,
      top: 0,
      right: this.view.right + OVERHANG,
      bottom: 1,
    };
  }

  aim({ columns, rows, across, climbed }: Outlook, seconds: number, hiddenBelow: number): void {
    const { view, band } = this;
    view.left = across * band.parallax + seconds * (band.wind ?? 0) - columns / 2;
    view.right = view.left + columns;
    view.bottom = (rows - ROWS) * 0.45 + 0.5 - climbed * band.parallax * 0.6;
    view.top = view.bottom - rows;
    this.seconds = seconds;
    this.hiddenBelow = hiddenBelow;
  }

  light(atmosphere: Atmosphere): void {
    const { parallax, only } = this.band;
    this.grade = atmosphere.gradeAt(parallax);
    if (only) this.opacity = atmosphere.amount((mood) => mood[only]);
  }

  paint(gpu: Gpu): void {
    const { strips } = this;
    strips.cover(this.reach);
    gpu.draw(SMOOTH, strips.batch('behind'), this);
    gpu.draw(OPAQUE, strips.batch('opaque'), this);
    gpu.draw(SMOOTH, strips.batch('front'), this);
  }
}

/** Draws a theme's sky and parallax bands. They are endless, and grown from the level's hash. */
export class BackdropView {
  private readonly bands: BandView[];

  constructor(theme: Theme, seed: number) {
    this.bands = [sky(theme.sky), ...theme.bands].map((band, i) => new BandView(band, seed + i));
    if (!theme.indoors)
      this.bands.splice(1, 0, ...NIGHT_SKY.map((band) => new BandView(band, seed)));
  }

  /** Nothing is drawn below the share `hiddenBelow` of the view. */
  paint(
    { gpu, view, details, behind }: RenderFrame,
    level: Size,
    atmosphere: Atmosphere,
    hiddenBelow: number,
  ): void {
    if (hiddenBelow <= 0) return;
    for (const band of this.bands) band.light(atmosphere);
    const shown = this.bands.filter(
      ({ band, opacity }) => opacity > 0 && (details || !band.detail),
    );
    const outlook = outlookOf(view, level);
    // Aimed from near to far, as each band stops where a nearer one covers it.
    shown.reduceRight((below, band) => {
      band.aim(outlook, behind.seconds, below);
      return Math.min(below, band.solidBelow);
    }, hiddenBelow);
    for (const band of shown) band.paint(gpu);
  }

  /** Works on the first band that the view is missing. */
  paintAhead(view: Rect, level: Size): void {
    const outlook = outlookOf(view, level);
    for (const band of this.bands) {
      band.aim(outlook, 0, 1);
      if (!band.strips.paintAhead(band.reach)) return;
    }
  }

  destroy(): void {
    for (const { strips } of this.bands) strips.discard();
  }
}
