import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { heightOf, widthOf, type Point } from '../../level/level.ts';
import { EDITOR_TEXT } from '../../text/editor.ts';
import { Icon } from '../../ui/widgets/icon.tsx';
import { grow } from '../../view/geometry.ts';
import type { Editor } from '../editor.ts';
import { EDITOR_ICONS } from '../icons.ts';
import { withLevel, type Edit } from '../model/edit-state.ts';
import { frameWithEdgeMoved, reframe, type Edge } from '../model/resize.ts';

const OUTWARDS: Readonly<Record<Edge, Point>> = {
  left: { x: -1, y: 0 },
  right: { x: 1, y: 0 },
  top: { x: 0, y: -1 },
  bottom: { x: 0, y: 1 },
};
const CELLS_PER_CLICK = 4;
/** Pixels from the level's edge to the handle's middle. */
const HANDLE_OFFSET = 20;

interface EdgeDrag {
  readonly from: Point;
  cells: number;
  /** Whether it has moved a whole cell, and so is no click. */
  dragged: boolean;
  /** Where the level's top left corner has gone. */
  corner: Point;
}

const startDrag = (from: Point): EdgeDrag => ({
  from,
  cells: 0,
  dragged: false,
  corner: { x: 0, y: 0 },
});

/** Halfway along the part of the edge that shows. */
function placeOf({ viewport, doc }: Editor, edge: Edge): Point {
  const { left, top, right, bottom } = viewport.visible;
  const out = OUTWARDS[edge];
  const along = (direction: number, from: number, to: number, length: number): number =>
    direction === 0
      ? (Math.max(from, 0) + Math.min(to, length)) / 2
      : Math.max(direction, 0) * length;
  const { x, y } = viewport.toPixels({
    x: along(out.x, left, right, widthOf(doc.state.level)),
    y: along(out.y, top, bottom, heightOf(doc.state.level)),
  });
  return { x: x + out.x * HANDLE_OFFSET, y: y + out.y * HANDLE_OFFSET };
}

/** A click adds a few rows or columns at this edge, and a drag moves the edge either way. */
export function EdgeHandle({ editor, edge }: { editor: Editor; edge: Edge }): VNode | null {
  const { doc, viewport } = editor;
  const held = useRef<EdgeDrag | undefined>(undefined);
  const wasDragged = useRef(false);

  const pullTo = (pull: EdgeDrag, cells: number): Edit => {
    const frame = frameWithEdgeMoved(doc.level, edge, cells);
    const edit: Edit = (state) => withLevel(state, reframe(state.level, frame));
    doc.preview(edit);
    // Cells are counted from the corner, so the view moves with it to hold the picture still.
    const { zoom } = viewport.shot;
    viewport.pan({ x: (frame.x - pull.corner.x) * zoom, y: (frame.y - pull.corner.y) * zoom });
    Object.assign(pull, { cells, corner: frame });
    return edit;
  };

  const drag = ({ clientX, clientY }: PointerEvent): void => {
    const pull = held.current;
    if (!pull) return;
    const out = OUTWARDS[edge];
    const pixels = (clientX - pull.from.x) * out.x + (clientY - pull.from.y) * out.y;
    const cells = Math.round(pixels / viewport.shot.zoom);
    if (cells === pull.cells) return;
    pull.dragged = true;
    pullTo(pull, cells);
  };

  const drop = (): void => {
    const pull = held.current;
    held.current = undefined;
    wasDragged.current = pull?.dragged ?? false;
    if (pull?.dragged) doc.apply(pullTo(pull, pull.cells));
  };

  const click = ({ detail: clicks }: MouseEvent): void => {
    if (wasDragged.current && clicks > 0) return;
    doc.apply(pullTo(startDrag(OUTWARDS[edge]), CELLS_PER_CLICK));
    // The handle stays under the pointer, ready for another click.
    const pixels = -CELLS_PER_CLICK * viewport.shot.zoom;
    viewport.pan({ x: OUTWARDS[edge].x * pixels, y: OUTWARDS[edge].y * pixels });
  };

  const { x, y } = placeOf(editor, edge);
  const room = grow(viewport.room, -HANDLE_OFFSET / 2);
  const shows = x > room.left && x < room.right && y > room.top && y < room.bottom;
  if (!shows && !held.current) return null;
  return (
    <button
      type="button"
      class={`edge-handle edge-${edge}`}
      style={{ left: `${x}px`, top: `${y}px` }}
      aria-label={EDITOR_TEXT.edges[edge]}
      title={EDITOR_TEXT.edges[edge]}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        held.current = startDrag({ x: event.clientX, y: event.clientY });
      }}
      onPointerMove={drag}
      onPointerUp={drop}
      onPointerCancel={drop}
      onClick={click}
    >
      <Icon {...EDITOR_ICONS.plus} />
    </button>
  );
}
