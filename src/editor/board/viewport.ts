import type { Point } from '../../level/level.ts';
import { clamp } from '../../physics/math.ts';
import { Listeners } from '../../util/listeners.ts';
import { viewOf, type Shot, type View } from '../../view/camera/framing.ts';
import type { Rect, Size } from '../../view/geometry.ts';

/** In CSS pixels per tile. */
const ZOOM = { least: 0.3, overview: 10, workable: 20, fitted: 56, most: 128 };
/** Pixels left round a fitted level, for the handles on its edges. */
const MARGIN = 38;
/** In a room as low as a phone's on its side, the level needs those pixels more. */
const LOW_ROOM = { height: 260, margin: 4 };

/** What the editor looks at. The picture fills the window, and `room` is the part no panel hides. */
export class Viewport {
  shot: Shot = { x: 0, y: 0, zoom: ZOOM.fitted };
  room: Rect = { left: 0, top: 0, right: 1, bottom: 1 };
  private window: Size = { width: 1, height: 1 };
  /** Until the view is moved by hand, it is fitted again whenever the room changes. */
  private refit: (() => void) | undefined;
  private readonly listeners = new Listeners();

  constructor(private readonly levelSize: () => Size) {}

  get view(): View {
    return viewOf(this.shot, this.window);
  }

  /** The tiles that show in the room. */
  get visible(): Rect {
    const { x: left, y: top } = this.toTiles({ x: this.room.left, y: this.room.top });
    const { x: right, y: bottom } = this.toTiles({ x: this.room.right, y: this.room.bottom });
    return { left, top, right, bottom };
  }

  subscribe(listener: () => void): () => void {
    return this.listeners.add(listener);
  }

  measure(window: Size, room: Rect): void {
    const isSame = (['left', 'top', 'right', 'bottom'] as const).every(
      (side) => room[side] === this.room[side],
    );
    this.window = window;
    this.room = room;
    if (!isSame) this.refit?.();
    this.listeners.call();
  }

  toTiles({ x, y }: Point): Point {
    const { left, top, zoom } = this.view;
    return { x: left + x / zoom, y: top + y / zoom };
  }

  toPixels({ x, y }: Point): Point {
    const { left, top, zoom } = this.view;
    return { x: (x - left) * zoom, y: (y - top) * zoom };
  }

  cellAt(pixel: Point): Point {
    const { x, y } = this.toTiles(pixel);
    return { x: Math.floor(x), y: Math.floor(y) };
  }

  /** Drags the picture by so many pixels. */
  pan({ x, y }: Point): void {
    const middle = this.middle;
    this.pin(this.toTiles(middle), { x: middle.x + x, y: middle.y + y }, this.shot.zoom);
  }

  zoomBy(factor: number, about = this.middle): void {
    const least = Math.max(Math.min(this.fittingZoom / 2, ZOOM.overview), ZOOM.least);
    this.pin(this.toTiles(about), about, clamp(this.shot.zoom * factor, least, ZOOM.most));
  }

  /** Shows as much of the level as leaves its cells large enough to paint with a finger. */
  frame(focus: Point): void {
    this.fit(focus, ZOOM.workable);
  }

  /** Shows the whole level, however small. Asked again, it comes back in on `focus`. */
  toggleFit(focus: Point): void {
    if (this.shot.zoom === this.fittingZoom) this.frame(focus);
    else this.fit(focus, ZOOM.least);
  }

  /** Pans as little as will bring the cell into the room. */
  reveal({ x, y }: Point): void {
    const { left, top, right, bottom } = this.visible;
    const { zoom } = this.shot;
    this.pan({
      x: (clamp(x, left + 1, right - 2) - x) * zoom,
      y: (clamp(y, top + 1, bottom - 2) - y) * zoom,
    });
  }

  private get space(): Size {
    const { left, top, right, bottom } = this.room;
    const margin = bottom - top < LOW_ROOM.height ? LOW_ROOM.margin : MARGIN;
    return { width: right - left - 2 * MARGIN, height: bottom - top - 2 * margin };
  }

  private get fittingZoom(): number {
    const [level, { width, height }] = [this.levelSize(), this.space];
    return clamp(Math.min(width / level.width, height / level.height), ZOOM.least, ZOOM.fitted);
  }

  private get middle(): Point {
    const { left, top, right, bottom } = this.room;
    return { x: (left + right) / 2, y: (top + bottom) / 2 };
  }

  /** Shows the whole level or, if its tiles would be too small, as much as fits round `focus`. */
  private fit(focus: Point, smallest: number): void {
    const { width, height } = this.levelSize();
    const { width: across, height: down } = this.space;
    const zoom = Math.max(this.fittingZoom, smallest);
    const centre = (wanted: number, length: number, pixels: number): number => {
      const half = clamp(pixels / zoom, 0, length) / 2;
      return clamp(wanted, half, length - half);
    };
    const target = { x: centre(focus.x, width, across), y: centre(focus.y, height, down) };
    this.pin(target, this.middle, zoom);
    this.refit = () => this.fit(focus, smallest);
  }

  /** Puts a place in the level under a pixel, as far as keeps the level at the room's middle. */
  private pin(place: Point, pixel: Point, zoom: number): void {
    const { middle, window } = this;
    const { width, height } = this.levelSize();
    const x = clamp(place.x + (middle.x - pixel.x) / zoom, 0, width);
    const y = clamp(place.y + (middle.y - pixel.y) / zoom, 0, height);
    this.shot = {
      x: x + (window.width / 2 - middle.x) / zoom,
      y: y + (window.height / 2 - middle.y) / zoom,
      zoom,
    };
    this.refit = undefined;
    this.listeners.call();
  }
}
