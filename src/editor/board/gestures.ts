import type { Point } from '../../level/level.ts';
import type { Editor, Tool } from '../editor.ts';
import { offsetBetween, samePoint } from '../model/area.ts';
import type { Edit } from '../model/edit-state.ts';
import { TOOLS, type Drag, type ToolName } from '../model/tools.ts';

const MOUSE = { middle: 1, right: 2 };
const PIXELS_PER_LINE = 32;
/** A notch of a wheel sends far more than a step of a pinch on a trackpad. */
const WHEEL_ZOOM = { pixelsPerDoubling: 100, maxPixels: 30 };

interface Stroke extends Drag {
  readonly tool: ToolName;
}

const pixelOf = ({ clientX, clientY }: MouseEvent): Point => ({ x: clientX, y: clientY });

const editOf =
  (stroke: Stroke): Edit =>
  (state) =>
    TOOLS[stroke.tool](state, stroke);

/** Turns pointers on the board into strokes of a tool, or into panning and pinching. */
export class Gestures {
  spaceHeld = false;
  private readonly pointers = new Map<number, Point>();
  /** While pointers are down and there is none, they move the view. */
  private stroke: Stroke | undefined;

  constructor(private readonly editor: Editor) {}

  press(event: PointerEvent): void {
    const { editor } = this;
    this.pointers.set(event.pointerId, pixelOf(event));
    const tool = event.button === MOUSE.right ? 'erase' : editor.tool;
    // The first finger of a pinch has already begun to paint.
    if (this.pointers.size > 1) this.draw(undefined);
    if (this.pointers.size > 1 || event.button === MOUSE.middle || this.spaceHeld) return;

    const cell = this.cellAt(pixelOf(event), tool);
    editor.placeCursor(cell);
    if (tool !== 'pan') this.draw({ tool, from: cell, to: cell, path: [cell] });
  }

  move(event: PointerEvent): void {
    const { editor, stroke } = this;
    const pixel = pixelOf(event);
    const last = this.pointers.get(event.pointerId);
    if (last) this.pointers.set(event.pointerId, pixel);
    if (last && !stroke) return this.moveView(event.pointerId, last, pixel);

    const cell = this.cellAt(pixel, stroke?.tool ?? editor.tool);
    editor.hover(cell);
    if (stroke && editor.doc.isPreviewing && !samePoint(cell, stroke.to)) {
      this.draw({ ...stroke, to: cell, path: [...stroke.path, cell] });
    }
  }

  release(event: PointerEvent): void {
    const { editor, stroke } = this;
    this.pointers.delete(event.pointerId);
    // Anything else that was done meanwhile, such as Esc or an undo, has called the stroke off.
    if (!stroke || !editor.doc.isPreviewing) return this.draw(undefined);
    this.stroke = undefined;
    editor.placeCursor(stroke.to);
    editor.applyTool(stroke.tool, stroke);
  }

  cancel(event: PointerEvent): void {
    if (this.pointers.delete(event.pointerId)) this.draw(undefined);
  }

  wheel(event: WheelEvent): void {
    event.preventDefault();
    const { viewport } = this.editor;
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE;
    const [x, y] = [-event.deltaX * unit, -event.deltaY * unit];
    if (event.ctrlKey || event.metaKey) {
      const pixels = Math.sign(y) * Math.min(Math.abs(y), WHEEL_ZOOM.maxPixels);
      viewport.zoomBy(2 ** (pixels / WHEEL_ZOOM.pixelsPerDoubling), pixelOf(event));
    } else viewport.pan(event.shiftKey ? { x: x + y, y: 0 } : { x, y });
    this.editor.hover(viewport.cellAt(pixelOf(event)));
  }

  /** A polygon goes by the nearest corner, which is the top left one of some cell. */
  private cellAt({ x, y }: Point, tool: Tool): Point {
    const { viewport } = this.editor;
    const half = tool === 'polygon' ? viewport.shot.zoom / 2 : 0;
    return viewport.cellAt({ x: x + half, y: y + half });
  }

  private draw(stroke: Stroke | undefined): void {
    this.stroke = stroke;
    this.editor.doc.preview(stroke && editOf(stroke));
  }

  /** Keeps the places that were touched under the fingers. */
  private moveView(pointerId: number, from: Point, to: Point): void {
    const { viewport } = this.editor;
    const step = offsetBetween(from, to);
    const [, other] = [...this.pointers].find(([id]) => id !== pointerId) ?? [];
    if (!other) return viewport.pan(step);

    const spread = ({ x, y }: Point): number => Math.max(1, Math.hypot(x - other.x, y - other.y));
    viewport.pan({ x: step.x / 2, y: step.y / 2 });
    viewport.zoomBy(spread(to) / spread(from), {
      x: (to.x + other.x) / 2,
      y: (to.y + other.y) / 2,
    });
  }
}
