import type { VNode } from 'preact';
import { EDITOR_TEXT } from '../../text/editor.ts';
import { Button, IconButton, type ButtonLook } from '../../ui/widgets/button.tsx';
import { classes } from '../../ui/widgets/classes.ts';
import { COMMANDS, type CommandName } from '../commands.ts';
import type { Editor } from '../editor.ts';

interface CommandButtonProps extends ButtonLook {
  editor: Editor;
  name: CommandName;
  /** Shows its name beside its icon, where there is room. */
  captioned?: boolean;
}

export function CommandButton({ editor, name, captioned, ...look }: CommandButtonProps): VNode {
  const command = COMMANDS[name];
  const label = EDITOR_TEXT.commands[name];
  const props = {
    ...look,
    label,
    icon: command.icon,
    pressed: command.isOn?.(editor),
    disabled: command.isPossible?.(editor) === false,
    onClick: () => command.run(editor),
  };
  if (!captioned) return <IconButton {...props} />;
  return (
    <Button {...props} class={classes('captioned', look.class)}>
      <span>{label}</span>
    </Button>
  );
}
