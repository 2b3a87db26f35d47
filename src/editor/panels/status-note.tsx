import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { EDITOR_TEXT } from '../../text/editor.ts';
import { Icon } from '../../ui/widgets/icon.tsx';
import type { Editor } from '../editor.ts';
import { EDITOR_ICONS } from '../icons.ts';
import { samePoint } from '../model/area.ts';

function hintFor({ tool, draft }: Editor): string | undefined {
  if (tool === 'polygon' || tool === 'connect') return EDITOR_TEXT.toolHints[tool];
  return draft.id === undefined ? EDITOR_TEXT.welcome : undefined;
}

/** How to use the tool, or else the warning at the cursor or the first. A press goes to the next. */
export function StatusNote({ editor }: { editor: Editor }): VNode | null {
  const turn = useRef(0);
  const { warnings, cursor } = editor;
  const here = warnings.find(({ cells }) => cells.some((cell) => samePoint(cell, cursor)));
  const hint = hintFor(editor);
  const warning = here ?? warnings[0];
  if (hint && !here) return <p class="status-note">{hint}</p>;
  if (!warning) return null;

  const showNext = (): void => {
    const places = warnings.flatMap(({ cells }) => cells.slice(0, 1));
    const place = places[turn.current++ % places.length];
    if (!place) return;
    editor.placeCursor(place);
    editor.viewport.reveal(place);
  };
  return (
    <button type="button" class="status-note status-warning" onClick={showNext}>
      <Icon {...EDITOR_ICONS.warning} />
      <span>
        {warning.message}{' '}
        {warnings.length > 1 && EDITOR_TEXT.moreWarnings({ count: warnings.length - 1 })}
      </span>
    </button>
  );
}
