// One table serves the buttons, the keyboard and the help sheet.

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

interface Command {
  readonly icon: IconSource;
  /** The first is the one that is shown. Ctrl also stands for Cmd. */
  readonly keys: readonly [string, ...string[]];
  run(editor: Editor): void;
  isOn?(editor: Editor): boolean;
  isPossible?(editor: Editor): boolean;
}

const ZOOM_STEP = Math.SQRT2;

const hasSelection = ({ bench }: Editor): boolean => bench.sheet.selection !== undefined;

const toolCommand = (tool: Tool, key: string): Command => ({
  icon: ICONS[tool],
  keys: [key],
  run: (editor) => editor.choose({ tool }),
  isOn: (editor) => editor.tool === tool,
});

const panelCommand = (panel: SidePanel, icon: IconSource, key: string): Command => ({
  icon,
  keys: [key],
  run: (editor) => editor.choose({ panel: editor.panel === panel ? undefined : panel }),
  isOn: (editor) => editor.panel === panel,
});

const dialogCommand = (dialog: Editor['dialog'], icon: IconSource, key: string): Command => ({
  icon,
  keys: [key],
  run: (editor) => editor.choose({ dialog }),
});

const copy = (editor: Editor): void =>
  editor.choose({ clipboard: copySelection(editor.bench.sheet) });

export const COMMANDS: Readonly<Record<CommandName, Command>> = {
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
    run: ({ bench }) => bench.undo(),
    isPossible: ({ bench }) => bench.canUndo,
  },
  redo: {
    icon: ICONS.redo,
    keys: ['Ctrl+Y', 'Ctrl+Shift+Z'],
    run: ({ bench }) => bench.redo(),
    isPossible: ({ bench }) => bench.canRedo,
  },
  selectAll: {
    icon: ICONS.select,
    keys: ['Ctrl+A'],
    run(editor) {
      editor.bench.apply((sheet) => select(sheet, wholeOf(sheet.level)));
      editor.choose({ tool: 'select' });
    },
  },
  copy: { icon: 'copy', keys: ['Ctrl+C'], run: copy, isPossible: hasSelection },
  cut: {
    icon: ICONS.cut,
    keys: ['Ctrl+X'],
    run(editor) {
      copy(editor);
      editor.bench.apply(deleteSelection);
    },
    isPossible: hasSelection,
  },
  paste: {
    icon: ICONS.paste,
    keys: ['Ctrl+V'],
    run(editor) {
      const { bench, clipboard, cursor } = editor;
      if (clipboard) bench.apply((sheet) => paste(sheet, clipboard, cursor));
      editor.choose({ tool: 'select' });
    },
    isPossible: ({ clipboard }) => clipboard !== undefined,
  },
  mirror: {
    icon: ICONS.mirror,
    keys: ['X'],
    run: ({ bench }) => bench.apply((sheet) => mirrorSelection(sheet, 'x')),
    isPossible: hasSelection,
  },
  flip: {
    icon: ICONS.flip,
    keys: ['Y'],
    run: ({ bench }) => bench.apply((sheet) => mirrorSelection(sheet, 'y')),
    isPossible: hasSelection,
  },
  remove: {
    icon: ICONS.remove,
    keys: ['Delete', 'Backspace'],
    run: ({ bench }) => bench.apply(deleteSelection),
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
  help: dialogCommand('help', ICONS.help, '?'),
};
