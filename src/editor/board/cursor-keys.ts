import type { Point } from '../../level/level.ts';
import type { Editor } from '../editor.ts';
import { areaBetween, nearestIn, shifted, wholeOf } from '../model/area.ts';
import { deleteSelection, fillSelection, moveSelection, select } from '../model/selection.ts';

const ARROWS: Readonly<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

function applyToolAtCursor(editor: Editor): void {
  const { tool, cursor, doc } = editor;
  const { selection, swatch } = doc.state;
  if (selection && swatch && tool !== 'pan' && tool !== 'select') {
    const { x, y, width, height } = selection.area;
    const [from, to] = [
      { x, y },
      { x: x + width - 1, y: y + height - 1 },
    ];
    editor.applyTool(tool, { from, to, path: [from, to] });
  } else if (selection && tool === 'erase') doc.apply(deleteSelection);
  else if (selection && editor.isPainting) doc.apply(fillSelection);
  else if (tool !== 'pan') editor.applyTool(tool, { from: cursor, to: cursor, path: [cursor] });
}

/** Stretches the selection from its corner that lies opposite the cursor. */
function extendSelection({ doc, cursor }: Editor, to: Point): void {
  const { x, y, width, height } = doc.state.selection?.area ?? areaBetween(cursor, cursor);
  const anchor = { x: cursor.x === x ? x + width - 1 : x, y: cursor.y === y ? y + height - 1 : y };
  doc.apply((state) => select(state, areaBetween(anchor, to)));
}

/** Edits without a pointer, while the board has the focus. */
export function onBoardKey(editor: Editor, event: KeyboardEvent): void {
  const step = ARROWS[event.key];
  if (event.altKey || (!step && event.key !== 'Enter')) return;
  event.preventDefault();
  if (!step) return applyToolAtCursor(editor);

  const { doc, viewport } = editor;
  const to = nearestIn(wholeOf(doc.level), shifted(editor.cursor, step));
  if (event.ctrlKey || event.metaKey) doc.apply((state) => moveSelection(state, step));
  else if (event.shiftKey) extendSelection(editor, to);
  else doc.apply((state) => select(state, undefined));
  editor.placeCursor(to);
  viewport.reveal(to);
}
