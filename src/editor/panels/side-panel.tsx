import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { COMMON_TEXT } from '../../text/common.ts';
import { EDITOR_TEXT } from '../../text/editor.ts';
import { displayName } from '../../text/names.ts';
import { IconButton } from '../../ui/widgets/button.tsx';
import { classes } from '../../ui/widgets/classes.ts';
import type { Editor } from '../editor.ts';
import type { LevelPiece } from '../model/piece.ts';
import { subjectOf } from '../model/selection.ts';
import { FieldsForm } from './fields-form.tsx';
import { LevelForm } from './level-form.tsx';
import { Picture } from './picture.tsx';
import { TextView } from './text-view.tsx';

interface FrameProps {
  editor: Editor;
  title: string;
  piece?: LevelPiece;
  children: ComponentChildren;
}

/** The fields float over the picture, and keep out of the way of what they describe. */
function cornersToAvoid({ doc, viewport }: Editor): (string | false)[] {
  const { area } = doc.settled.selection ?? {};
  if (!area) return [];
  const { left, top, right, bottom } = viewport.visible;
  return [
    area.x > (left + right) / 2 && 'avoids-right',
    area.y < (top + bottom) / 2 && 'avoids-top',
  ];
}

function Frame({ editor, title, piece, children }: FrameProps): VNode {
  const frame = useRef<HTMLElement>(null);
  const { selection } = editor.doc.state;
  // A sign that has just been set down is waiting for its words.
  useLayoutEffect(() => {
    if (!selection || !editor.isPainting) return;
    frame.current
      ?.querySelector<HTMLElement>('.sign-text textarea')
      ?.focus({ preventScroll: true });
  }, [selection]);

  return (
    <section
      ref={frame}
      class={classes('side-panel', `side-${editor.panel ?? 'fields'}`, ...cornersToAvoid(editor))}
      aria-label={title}
    >
      <div class="side-head">
        {piece && <Picture piece={piece} />}
        <h2>{title}</h2>
        <IconButton
          icon="close"
          size="small"
          label={COMMON_TEXT.close}
          onClick={() => editor.dismiss()}
        />
      </div>
      <div class="side-body">{children}</div>
    </section>
  );
}

/** The panel that was asked for or, failing that, the fields of a selected thing. */
export function SidePanel({ editor }: { editor: Editor }): VNode | null {
  const { panel, doc } = editor;
  const { level, selection, brush } = doc.settled;
  const selected = useMemo(() => selection && subjectOf(level, selection.area), [level, selection]);

  if (panel === 'level' || panel === 'text') {
    return (
      <Frame editor={editor} title={EDITOR_TEXT.commands[panel]}>
        {panel === 'level' ? <LevelForm editor={editor} /> : <TextView doc={doc} />}
      </Frame>
    );
  }
  if (!panel && (!selected || selected.blueprint.tile)) return null;
  const piece = selection ? selected : brush;
  const title = piece ? displayName(piece.blueprint.kind) : EDITOR_TEXT.commands.fields;
  return (
    <Frame editor={editor} title={title} piece={piece}>
      {piece ? <FieldsForm editor={editor} piece={piece} /> : <p>{EDITOR_TEXT.fields.mixed}</p>}
    </Frame>
  );
}
