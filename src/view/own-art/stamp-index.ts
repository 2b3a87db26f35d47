import { STAMP_LENGTH, type ArtLayer, type ArtTile, type Frame } from '../../artwork/tile-art.ts';
import type { Point } from '../../level/level.ts';
import { overlap, type Rect } from '../geometry.ts';

/** In cells. What is near the view is sought again whenever the view leaves a grid this coarse. */
const STRIDE = 8;
/** Of a repeating layer, each way. A picture of one pixel would otherwise take thousands. */
const MAX_COPIES = 64;

export interface PlacedTile extends Point, Rect {
  readonly tile: ArtTile;
}

export function frameAt({ frames }: ArtTile, milliseconds: number): Frame | undefined {
  if (frames.length === 1) return frames[0];
  let left = milliseconds % frames.reduce((sum, frame) => sum + (frame.milliseconds ?? 1), 0);
  return frames.find((frame) => (left -= frame.milliseconds ?? 1) < 0);
}

function placeTiles({ stamps }: ArtLayer, tiles: readonly ArtTile[]): PlacedTile[] {
  const placed: PlacedTile[] = [];
  for (let at = 0; at < stamps.length; at += STAMP_LENGTH) {
    const [number = 0, x = 0, y = 0] = stamps.slice(at, at + STAMP_LENGTH);
    const tile = tiles[number];
    if (!tile) continue;
    const [xs, ys] = [tile.quad.map(([dx]) => x + dx), tile.quad.map(([, dy]) => y + dy)];
    const [left, right] = [Math.min(...xs), Math.max(...xs)];
    placed.push({ tile, x, y, left, right, top: Math.min(...ys), bottom: Math.max(...ys) });
  }
  return placed;
}

/** The shifts at which a span that repeats shows between two edges. */
function copiesBetween(period: number, start: number, from: number, to: number): number[] {
  if (period <= 0) return [0];
  const first = Math.floor((from - start) / period);
  const count = Math.min(Math.ceil((to - start) / period) - first, MAX_COPIES);
  return Array.from({ length: count }, (_, index) => (first + index) * period);
}

/** One layer's tiles, and which of them a view shows. All in the art's pixels. */
export class StampIndex {
  private readonly all: readonly PlacedTile[];
  private shown: readonly PlacedTile[];
  private near: { readonly key: string; readonly tiles: readonly PlacedTile[] } | undefined;

  constructor(
    readonly layer: ArtLayer,
    tiles: readonly ArtTile[],
    private readonly cell: number,
  ) {
    this.shown = this.all = placeTiles(layer, tiles);
  }

  hide(isHidden: (placed: PlacedTile) => boolean): void {
    this.shown = this.all.filter((placed) => !isHidden(placed));
    this.near = undefined;
  }

  /** From back to front. `shift` is how far parallax and repeating have moved the tile. */
  forEachIn(view: Rect, visit: (placed: PlacedTile, shift: Point) => void): void {
    const { parallax, repeat = [0, 0] } = this.layer;
    const { factor = [1, 1], origin = [0, 0] } = parallax ?? {};
    const x = (1 - factor[0]) * ((view.left + view.right) / 2 - origin[0]);
    const y = (1 - factor[1]) * ((view.top + view.bottom) / 2 - origin[1]);
    // Only an image repeats, and it is alone on its layer.
    const [first] = this.all;
    const [across, down] = this.all.length === 1 ? repeat : [0, 0];
    for (const dy of copiesBetween(down, y + (first?.top ?? 0), view.top, view.bottom)) {
      for (const dx of copiesBetween(across, x + (first?.left ?? 0), view.left, view.right)) {
        const shift = { x: x + dx, y: y + dy };
        const area = {
          left: view.left - shift.x,
          top: view.top - shift.y,
          right: view.right - shift.x,
          bottom: view.bottom - shift.y,
        };
        for (const placed of this.tilesNear(area)) if (overlap(placed, area)) visit(placed, shift);
      }
    }
  }

  private tilesNear({ left, top, right, bottom }: Rect): readonly PlacedTile[] {
    const stride = STRIDE * this.cell;
    const down = (edge: number): number => Math.floor(edge / stride) * stride;
    const area = {
      left: down(left),
      top: down(top),
      right: down(right) + stride,
      bottom: down(bottom) + stride,
    };
    const key = Object.values(area).join();
    if (this.near?.key !== key)
      this.near = { key, tiles: this.shown.filter((it) => overlap(it, area)) };
    return this.near.tiles;
  }
}
