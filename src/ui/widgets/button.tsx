import type { ComponentChildren, VNode } from 'preact';
import { classes } from './classes.ts';
import { iconFrom, type IconSource } from './icon.tsx';

export interface ButtonLook {
  tone?: 'plain' | 'primary' | 'gold' | 'teal';
  size?: 'small' | 'large';
  class?: string;
}

interface ButtonProps extends ButtonLook {
  onClick: () => void;
  icon?: IconSource;
  /** Makes it a toggle. */
  pressed?: boolean;
  disabled?: boolean;
  /** Takes the focus when its screen or dialog opens. */
  autofocus?: boolean;
  /** Its name for screen readers and its tooltip, where the content is not enough. */
  label?: string;
  children?: ComponentChildren;
}

export function Button(props: ButtonProps): VNode {
  const { tone = 'plain', size, icon, label } = props;
  return (
    <button
      type="button"
      class={classes('button', `button-${tone}`, size && `button-${size}`, props.class)}
      aria-label={label}
      title={label}
      aria-pressed={props.pressed}
      disabled={props.disabled}
      data-autofocus={props.autofocus ? '' : undefined}
      onClick={() => props.onClick()}
    >
      {icon && iconFrom(icon)}
      {/* Alone in an element, a text can change after it has been translated. */}
      {typeof props.children === 'string' ? <span>{props.children}</span> : props.children}
    </button>
  );
}

export function IconButton(props: ButtonProps & { icon: IconSource; label: string }): VNode {
  return <Button {...props} class={classes('button-icon', props.class)} />;
}
