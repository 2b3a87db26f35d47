import type { FieldValues } from '../../level/level.ts';
import type { Rect } from '../geometry.ts';
import { CanvasPainter, createContext } from './canvas.ts';
import { assignChannels } from './channels.ts';
import { figure } from './figure.ts';
import { LookState, drawLook } from './look.ts';
import { lookOf } from './looks.ts';
import { TILE, type Sprite } from './sprite.ts';
import { SvgPainter } from './svg.ts';

export interface PictureState {
  readonly state?: string;
  readonly fields?: FieldValues;
  readonly facing?: number;
  /** Seconds into the state. */
  readonly time?: number;
  /** Anything else that the look reads, such as `vx` or `doubleJump`. */
  readonly model?: Partial<LookState>;
}

interface PictureOptions extends PictureState {
  /** The square's side, in pixels. */
  readonly size?: number;
}

/** Small things are not blown up to fill a picture, so that outlines stay alike. */
const SMALLEST_FRAME = 0.8 * TILE;
const AS_DRAWN = { tint: undefined, mirrored: false };

/** A kind in one pose, as a single sprite. */
export function figureOf(kind: string, pose: PictureState = {}): Sprite {
  const look = lookOf(kind);
  const { state = look.states?.[0] ?? '', fields = {}, facing = 1, time = 0 } = pose;
  const [channel = 0] = assignChannels([fields]).values();
  const model = Object.assign(new LookState(), {
    state,
    fields,
    facing,
    time,
    age: time,
    channel,
    still: true,
  });
  return figure((pen) => drawLook(pen, look, Object.assign(model, pose.model)));
}

/** Paints a kind with its feet at `x`, `y`, and `tile` pixels to a tile. */
export function paintKind(
  context: CanvasRenderingContext2D,
  kind: string,
  { x, y, tile, ...pose }: PictureState & { x: number; y: number; tile: number },
): void {
  context.save();
  context.transform(tile / TILE, 0, 0, tile / TILE, x, y);
  figureOf(kind, pose).paint(new CanvasPainter(context), AS_DRAWN);
  context.restore();
}

function squareAround(drawing: Sprite): Rect {
  const { left, top, right, bottom } = drawing.bounds();
  const half = Math.max(right - left, bottom - top, SMALLEST_FRAME) / 2;
  const [x, y] = [(left + right) / 2, (top + bottom) / 2];
  return { left: x - half, top: y - half, right: x + half, bottom: y + half };
}

/** Any kind, fitted to a square. */
export function pictureOf(kind: string, options: PictureOptions = {}): HTMLCanvasElement {
  const { size = 96 } = options;
  const drawing = figureOf(kind, options);
  const { left, top, right } = squareAround(drawing);
  const scale = size / (right - left);
  const context = createContext(size, size);
  context.scale(scale, scale);
  context.translate(-left, -top);
  drawing.paint(new CanvasPainter(context), AS_DRAWN);
  return context.canvas;
}

/** A sprite as an image for the page. */
export function spriteUrl(drawing: Sprite, frame = squareAround(drawing)): string {
  const painter = new SvgPainter();
  drawing.paint(painter, AS_DRAWN);
  return painter.toUrl(frame);
}

export const pictureUrl = (kind: string, pose?: PictureState): string =>
  spriteUrl(figureOf(kind, pose));
