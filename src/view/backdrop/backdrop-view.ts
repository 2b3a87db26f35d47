import { clamp } from '../../physics/math.ts';
import { lerp, type Rect, type Size } from '../geometry.ts';
import { Chunks } from '../mesh/chunks.ts';
import type { Part } from '../mesh/draw-list.ts';
import type { Atmosphere } from '../lighting/atmosphere.ts';
import { CellRng } from '../mesh/noise.ts';
import { OPAQUE } from '../mesh/shaders.ts';
import type { RenderFrame } from '../render-frame.ts';
import { sky, STRIP_WIDTH } from '../themes/bands.ts';
import { NIGHT_SKY } from '../themes/night-sky.ts';
import type { Band, Theme } from '../themes/theme.ts';
import { BANDS, BandUniforms } from './band-shader.ts';

/** The units that a 16:9 window shows from top to bottom, and the least that any shows across. */
const ROWS = 14.6;
const MIN_COLUMNS = 8.5;
/** The most tiles of climbing that move the bands: beyond that they would leave the window. */
const CLIMB = 14;
/** How far a motif may stick out of its strip. */
const OVERHANG = 6;

const BATCHES = ['behind', 'opaque', 'front'] as const;

type Strips = Chunks<(typeof BATCHES)[number]>;

function stripsOf(band: Band, index: number, seed: number): Strips {
  return new Chunks({
    size: { width: STRIP_WIDTH, height: 1 },
    batches: BATCHES,
    *paint(batches, { left, right }) {
      const style = { band: index };
      const behind = batches.behind.with(style);
      const opaque = batches.opaque.with(style);
      const front = batches.front.with(style);
      band.paint({ behind, opaque, front, left, right, seed, rng: new CellRng(seed, left, 0) });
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

/** One band, and where the window is on it. */
class BandView {
  readonly strips: Strips;
  readonly view = { left: 0, top: 0, right: 0, bottom: 0 };

  constructor(
    readonly band: Band,
    readonly index: number,
    seed: number,
  ) {
    this.strips = stripsOf(band, index, seed);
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

  aim({ columns, rows, across, climbed }: Outlook, seconds: number): void {
    const { view, band } = this;
    view.left = across * band.parallax + seconds * (band.wind ?? 0) - columns / 2;
    view.right = view.left + columns;
    view.bottom = (rows - ROWS) * 0.45 + 0.5 - climbed * band.parallax * 0.6;
    view.top = view.bottom - rows;
  }

  /** What shows in a part of the canvas, down to the share `floor` of its height. */
  partsIn(clip: Rect, floor: number): Part[] {
    const { left, top, right, bottom } = this.view;
    const view = {
      left: lerp(left, right, clip.left),
      top: lerp(top, bottom, clip.top),
      right: lerp(left, right, clip.right),
      bottom: lerp(top, bottom, floor),
    };
    this.strips.cover(this.reach);
    return BATCHES.map((name) => ({ meshes: this.strips.batch(name), view }));
  }
}

/** Draws a theme's sky and parallax bands. They are endless, and grown from the level's hash. */
export class BackdropView {
  private readonly sky: BandView;
  /** Near to far. */
  private readonly bands: BandView[];
  private readonly uniforms = new BandUniforms();

  constructor(theme: Theme, seed: number) {
    const night = theme.indoors ? [] : NIGHT_SKY;
    this.sky = new BandView(sky(theme.sky), 0, seed);
    this.bands = [
      ...night.map((band, i) => new BandView(band, i, seed)),
      ...theme.bands.map((band, i) => new BandView(band, night.length + i, seed + i + 1)),
    ].reverse();
  }

  /** Nothing is drawn outside `clip`, a part of the canvas. */
  paint(
    { gpu, view, details, behind: { seconds } }: RenderFrame,
    level: Size,
    atmosphere: Atmosphere,
    clip: Rect | undefined,
  ): void {
    if (!clip) return;
    const { sky, uniforms } = this;
    const outlook = outlookOf(view, level);
    const parts: Part[] = [];
    // Each band stops where a nearer one covers it.
    let floor = clip.bottom;
    for (const each of this.bands) {
      const { only, detail, parallax } = each.band;
      const opacity = only ? atmosphere.amount((mood) => mood[only]) : 1;
      if (opacity === 0 || (detail && !details) || floor <= clip.top) continue;
      each.aim(outlook, seconds);
      uniforms.set(each.index, each.view, floor, opacity, atmosphere.gradeAt(parallax));
      parts.unshift(...each.partsIn(clip, floor));
      floor = Math.min(floor, each.solidBelow);
    }

    sky.aim(outlook, seconds);
    const pass = { view: sky.view, seconds, grade: atmosphere.gradeAt(0) };
    gpu.drawParts(OPAQUE, sky.partsIn(clip, floor), { ...pass, clip: { ...clip, bottom: floor } });
    gpu.drawParts(BANDS, parts, { ...pass, clip, uniforms: uniforms.values });
  }

  /** Works on the first band that the view is missing. */
  paintAhead(view: Rect, level: Size): void {
    const outlook = outlookOf(view, level);
    for (const band of [this.sky, ...this.bands]) {
      band.aim(outlook, 0);
      if (!band.strips.paintAhead(band.reach)) return;
    }
  }

  destroy(): void {
    for (const { strips } of [this.sky, ...this.bands]) strips.discard();
  }
}
