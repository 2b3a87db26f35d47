import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { EDITOR_TEXT } from '../../text/editor.ts';
import { displayName } from '../../text/names.ts';
import { useStore } from '../../ui/use-store.ts';
import type { Editor } from '../editor.ts';
import { cellReader } from '../model/cells.ts';
import { EDGES } from '../model/resize.ts';
import { onBoardKey } from './cursor-keys.ts';
import { EdgeHandle } from './edge-handle.tsx';
import { Gestures } from './gestures.ts';
import { Marks } from './marks.tsx';

function describeCursor({ doc, cursor }: Editor): string {
  const kind = cellReader(doc.level)(cursor).piece?.blueprint.kind;
  const what = kind ? displayName(kind) : EDITOR_TEXT.empty;
  return EDITOR_TEXT.cursorAt({ what, x: String(cursor.x), y: String(cursor.y) });
}

/** A transparent layer over the game's picture, which takes the pointers and carries the editor's marks. */
export function Board({ editor }: { editor: Editor }): VNode {
  useStore(editor.viewport);
  const gestures = useMemo(() => new Gestures(editor), [editor]);
  return (
    <>
      <div
        class="board"
        role="application"
        aria-label={EDITOR_TEXT.board}
        tabIndex={0}
        data-autofocus
        data-tool={editor.tool}
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          event.currentTarget.focus({ preventScroll: true });
          gestures.press(event);
        }}
        onPointerMove={(event) => gestures.move(event)}
        onPointerUp={(event) => gestures.release(event)}
        onPointerCancel={(event) => gestures.cancel(event)}
        onPointerLeave={() => editor.hover(undefined)}
        // Or the press would take the focus back from a sign's text field.
        onMouseDown={(event) => event.preventDefault()}
        onContextMenu={(event) => event.preventDefault()}
        onWheel={(event) => gestures.wheel(event)}
        onKeyDown={(event) => {
          if (event.key === ' ') gestures.spaceHeld = true;
          onBoardKey(editor, event);
        }}
        onKeyUp={() => (gestures.spaceHeld = false)}
        onBlur={() => (gestures.spaceHeld = false)}
      >
        <Marks editor={editor} />
      </div>
      <p class="unseen" aria-live="polite">
        {!editor.isHovering && describeCursor(editor)}
      </p>
      {EDGES.map((edge) => (
        <EdgeHandle key={edge} editor={editor} edge={edge} />
      ))}
    </>
  );
}
