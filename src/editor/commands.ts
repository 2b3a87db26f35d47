// One table serves the buttons, the keyboard and the help dialog.

import type { EDITOR_TEXT } from '../text/editor.ts';
import type { IconSource } from '../ui/widgets/icon.tsx';
import type { Editor, SidePanel, Tool } from './editor.ts';
import { EDITOR_ICONS as ICONS } from './icons.ts';
import { wholeOf } from './model/area.ts';
import { withHeadStart } from './model/head-start.ts';
import {
  copySelection,
  deleteSelection,
  mirrorSelection,
  paste,
  select,
} from './model/selection.ts';

export type CommandName = keyof typeof EDITOR_TEXT.commands;

interface EditorCommand {
  readonly icon: IconSource;
  /** The first is the one that is shown. Ctrl also stands for Cmd. */
  readonly keys: readonly [string, ...string[]];
  run(editor: Editor): void;
  isOn?(editor: Editor): boolean;
  isPossible?(editor: Editor): boolean;
}

const ZOOM_STEP = Math.SQRT2;

const hasSelection = ({ doc }: Editor): boolean => doc.state.selection !== undefined;

const toolCommand = (tool: Tool, key: string): EditorCommand => ({
  icon: ICONS[tool],
  keys: [key],
  run: (editor) => editor.choose({ tool }),
  isOn: (editor) => editor.tool === tool,
});

const panelCommand = (panel: SidePanel, icon: IconSource, key: string): EditorCommand => ({
  icon,
  keys: [key],
  run: (editor) => editor.choose({ panel: editor.panel === panel ? undefined : panel }),
  isOn: (editor) => editor.panel === panel,
});

const dialogCommand = (dialog: Editor['dialog'], icon: IconSource, key: string): EditorCommand => ({
  icon,
  keys: [key],
  run: (editor) => editor.choose({ dialog }),
});

const copy = (editor: Editor): void =>
  editor.choose({ clipboard: copySelection(editor.doc.state) });

export const COMMANDS: Readonly<Record<CommandName, EditorCommand>> = {
  play: { icon: 'play', keys: ['P'], run: (editor) => editor.play(editor.draft.level) },
  playHere: {
    icon: ICONS.playHere,
    keys: ['C', 'Shift+P'],
    run: (editor) => editor.play(withHeadStart(editor.draft.level, editor.cursor)),
  },
  prove: { icon: 'flag', keys: ['V'], run: ({ prover }) => void prover.prove() },
  share: dialogCommand('share', 'share', 'K'),

  brush: toolCommand('brush', 'B'),
  rectangle: toolCommand('rectangle', 'R'),
  fill: toolCommand('fill', 'F'),
  polygon: toolCommand('polygon', 'G'),
  connect: toolCommand('connect', 'W'),
  erase: toolCommand('erase', 'E'),
  pick: toolCommand('pick', 'I'),
  select: toolCommand('select', 'S'),
  pan: toolCommand('pan', 'H'),

  undo: {
    icon: ICONS.undo,
    keys: ['Ctrl+Z'],
    run: ({ doc }) => doc.undo(),
    isPossible: ({ doc }) => doc.canUndo,
  },
  redo: {
    icon: ICONS.redo,
    keys: ['Ctrl+Y', 'Ctrl+Shift+Z'],
    run: ({ doc }) => doc.redo(),
    isPossible: ({ doc }) => doc.canRedo,
  },
  selectAll: {
    icon: ICONS.select,
    keys: ['Ctrl+A'],
    run(editor) {
      editor.doc.apply((state) => select(state, wholeOf(state.level)));
      editor.choose({ tool: 'select' });
    },
  },
  copy: { icon: 'copy', keys: ['Ctrl+C'], run: copy, isPossible: hasSelection },
  cut: {
    icon: ICONS.cut,
    keys: ['Ctrl+X'],
    run(editor) {
      copy(editor);
      editor.doc.apply(deleteSelection);
    },
    isPossible: hasSelection,
  },
  paste: {
    icon: ICONS.paste,
    keys: ['Ctrl+V'],
    run(editor) {
      const { doc, clipboard, cursor } = editor;
      if (clipboard) doc.apply((state) => paste(state, clipboard, cursor));
      editor.choose({ tool: 'select' });
    },
    isPossible: ({ clipboard }) => clipboard !== undefined,
  },
  mirror: {
    icon: ICONS.mirror,
    keys: ['X'],
    run: ({ doc }) => doc.apply((state) => mirrorSelection(state, 'x')),
    isPossible: hasSelection,
  },
  flip: {
    icon: ICONS.flip,
    keys: ['Y'],
    run: ({ doc }) => doc.apply((state) => mirrorSelection(state, 'y')),
    isPossible: hasSelection,
  },
  remove: {
    icon: ICONS.remove,
    keys: ['Delete', 'Backspace'],
    run: ({ doc }) => doc.apply(deleteSelection),
    isPossible: hasSelection,
  },

  zoomIn: { icon: ICONS.plus, keys: ['+', '='], run: ({ viewport }) => viewport.zoomBy(ZOOM_STEP) },
  zoomOut: {
    icon: ICONS.minus,
    keys: ['-'],
    run: ({ viewport }) => viewport.zoomBy(1 / ZOOM_STEP),
  },
  fit: {
    icon: 'fullscreen',
    keys: ['0'],
    run: ({ viewport, cursor }) => viewport.toggleFit(cursor),
  },
  reach: {
    icon: ICONS.reach,
    keys: ['J'],
    run: (editor) => editor.choose({ showsReach: !editor.showsReach }),
    isOn: ({ showsReach }) => showsReach,
  },

  fields: panelCommand('fields', 'gear', 'O'),
  level: panelCommand('level', 'pencil', 'L'),
  text: panelCommand('text', ICONS.text, 'T'),
  library: dialogCommand('library', 'folder', 'M'),
  packs: dialogCommand('packs', 'map', 'N'),
  help: dialogCommand('help', ICONS.help, '?'),
};
