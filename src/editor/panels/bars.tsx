import type { VNode } from 'preact';
import { widthOf } from '../../level/level.ts';
import { COMMON_TEXT } from '../../text/common.ts';
import { EDITOR_TEXT } from '../../text/editor.ts';
import { useStore } from '../../ui/use-store.ts';
import { Button, IconButton } from '../../ui/widgets/button.tsx';
import { COMMANDS, type CommandName } from '../commands.ts';
import type { Editor } from '../editor.ts';
import { BareSlider } from './bare-slider.tsx';
import { CommandButton } from './command-button.tsx';
import { StatusNote } from './status-note.tsx';

interface BarProps {
  editor: Editor;
}

const RAIL: readonly CommandName[] = [
  'brush',
  'rectangle',
  'fill',
  'polygon',
  'connect',
  'erase',
  'pick',
  'select',
  'pan',
  'undo',
  'redo',
];

export function TopBar({ editor }: BarProps): VNode {
  const { draft, host } = editor;
  return (
    <div class="editor-top">
      <h1 class="unseen">{EDITOR_TEXT.title}</h1>
      <div class="editor-file">
        <IconButton
          icon="home"
          size="small"
          label={COMMON_TEXT.menu}
          onClick={() => host.leave()}
        />
        <CommandButton editor={editor} name="library" size="small" captioned />
        <CommandButton editor={editor} name="packs" size="small" captioned />
        <Button
          class="level-name"
          size="small"
          icon={COMMANDS.level.icon}
          pressed={editor.panel === 'level'}
          onClick={() => COMMANDS.level.run(editor)}
        >
          <span class="unseen">{EDITOR_TEXT.commands.level}: </span>
          <span>{draft.level.name || COMMON_TEXT.untitled}</span>
        </Button>
        <CommandButton editor={editor} name="text" size="small" />
        <CommandButton editor={editor} name="help" size="small" />
      </div>
      <div class="editor-steps">
        <CommandButton editor={editor} name="play" tone="primary" captioned />
        <CommandButton editor={editor} name="playHere" />
        <Button
          tone={draft.proof ? 'gold' : 'plain'}
          icon={draft.proof ? 'check' : COMMANDS.prove.icon}
          onClick={() => COMMANDS.prove.run(editor)}
        >
          {draft.proof ? EDITOR_TEXT.proof.proven : EDITOR_TEXT.commands.prove}
        </Button>
        <CommandButton editor={editor} name="share" captioned />
      </div>
    </div>
  );
}

export function ToolRail({ editor }: BarProps): VNode {
  return (
    <div class="editor-rail" role="group" aria-label={EDITOR_TEXT.toolbar}>
      {RAIL.map((name) => (
        <CommandButton key={name} editor={editor} name={name} />
      ))}
    </div>
  );
}

function ScrollBar({ editor }: BarProps): VNode | null {
  const { visible, shot } = useStore(editor.viewport);
  const columns = widthOf(editor.doc.level);
  if (columns < 2 * (visible.right - visible.left)) return null;
  const middle = (visible.left + visible.right) / 2;
  return (
    <BareSlider
      label={EDITOR_TEXT.scroll}
      min={0}
      max={columns}
      step={1}
      value={Math.round(middle)}
      onChange={(column) => editor.viewport.pan({ x: (middle - column) * shot.zoom, y: 0 })}
    />
  );
}

/** Along the foot of the picture: what can be done to the selection, and to the view. */
export function ViewBar({ editor }: BarProps): VNode {
  const buttons = (...names: CommandName[]): VNode[] =>
    names.map((name) => <CommandButton key={name} editor={editor} name={name} size="small" />);
  return (
    <div class="editor-view">
      {(editor.tool === 'select' || editor.doc.state.selection) && (
        <div class="editor-selection" role="group" aria-label={EDITOR_TEXT.selectionBar}>
          {buttons('copy', 'cut', 'paste', 'mirror', 'flip', 'remove')}
        </div>
      )}
      <StatusNote editor={editor} />
      <ScrollBar editor={editor} />
      <div>{buttons('reach', 'zoomOut', 'zoomIn', 'fit')}</div>
    </div>
  );
}
