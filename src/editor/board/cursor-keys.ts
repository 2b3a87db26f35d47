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
  const { tool, cursor, bench } = editor;
  const { selection, swatch } = bench.sheet;
  if (selection && swatch && tool !== 'pan' && tool !== 'select') {
    const { x, y, width, height } = selection.area;
    const [from, to] = [
      { x, y },
      { x: x + width - 1, y: y + height - 1 },
    ];
    editor.applyTool(tool, { from, to, path: [from, to] });
  } else if (selection && tool === 'erase') bench.apply(deleteSelection);
  else if (selection && editor.isPainting) bench.apply(fillSelection);
  else if (tool !== 'pan') editor.applyTool(tool, { from: cursor, to: cursor, path: [cursor] });
}

/** Stretches the selection from its corner that lies opposite the cursor. */
function extendSelection({ bench, cursor }: Editor, to: Point): void {
  const { x, y, width, height } = bench.sheet.selection?.area ?? areaBetween(cursor, cursor);
  const anchor = { x: cursor.x === x ? x + width - 1 : x, y: cursor.y === y ? y + height - 1 : y };
  bench.apply((sheet) => select(sheet, areaBetween(anchor, to)));
}

/** Edits without a pointer, while the board has the focus. */
export function onBoardKey(editor: Editor, event: KeyboardEvent): void {
  const step = ARROWS[event.key];
  if (event.altKey || (!step && event.key !== 'Enter')) return;
  event.preventDefault();
  if (!step) return applyToolAtCursor(editor);

  const { bench, viewport } = editor;
  const to = nearestIn(wholeOf(bench.level), shifted(editor.cursor, step));
  if (event.ctrlKey || event.metaKey) bench.apply((sheet) => moveSelection(sheet, step));
  else if (event.shiftKey) extendSelection(editor, to);
  else bench.apply((sheet) => select(sheet, undefined));
  editor.placeCursor(to);
  viewport.reveal(to);
}
