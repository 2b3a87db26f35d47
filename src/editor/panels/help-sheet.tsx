import type { VNode } from 'preact';
import { EDITOR_TEXT } from '../../text/editor.ts';
import { INPUT_TEXT } from '../../text/input.ts';
import { Dialog } from '../../ui/widgets/dialog.tsx';
import { COMMANDS, type CommandName } from '../commands.ts';

const TEXT = EDITOR_TEXT.help;

type ShortcutRow = readonly [what: string, how: string];

const shortcuts = (): ShortcutRow[] =>
  Object.entries(COMMANDS).map(([name, { keys }]) => [
    EDITOR_TEXT.commands[name as CommandName],
    keys[0].replace(/\w{2,}/g, (key) => INPUT_TEXT.keys[key] ?? key),
  ]);

const Table = ({ title, lines }: { title: string; lines: readonly ShortcutRow[] }): VNode => (
  <>
    <h3>{title}</h3>
    <dl class="help-table">
      {lines.map(([what, how]) => (
        <div key={what}>
          <dt>{what}</dt>
          <dd>{how}</dd>
        </div>
      ))}
    </dl>
  </>
);

export function HelpSheet({ onClose }: { onClose: () => void }): VNode {
  return (
    <Dialog wide title={EDITOR_TEXT.commands.help} onClose={onClose}>
      {/* Focusable, so that the keyboard can scroll it. */}
      <div class="help-sheet" role="group" aria-label={EDITOR_TEXT.commands.help} tabIndex={0}>
        <ol class="help-steps">
          {TEXT.steps.map(([step, how]) => (
            <li key={step}>
              <strong>{step}</strong> {how}
            </li>
          ))}
        </ol>
        <Table title={TEXT.pointer} lines={TEXT.gestures} />
        <Table title={TEXT.keyboard} lines={[...shortcuts(), ...TEXT.keys]} />
      </div>
    </Dialog>
  );
}
