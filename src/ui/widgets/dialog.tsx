import type { ComponentChildren, VNode } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { COMMON_TEXT } from '../../text/common.ts';
import { focusFirst } from '../focus.ts';
import { IconButton } from './button.tsx';
import { classes } from './classes.ts';

interface DialogProps {
  title: string;
  /** Without it the dialog cannot be dismissed. */
  onClose?: () => void;
  wide?: boolean;
  alert?: boolean;
  footer?: ComponentChildren;
  children?: ComponentChildren;
}

/** Modal for as long as it is mounted. */
export function Dialog({ title, onClose, wide, alert, footer, children }: DialogProps): VNode {
  const element = useRef<HTMLDialogElement>(null);
  const titleId = useId();

  useLayoutEffect(() => {
    const dialog = element.current;
    if (!dialog) return;
    dialog.showModal();
    focusFirst(dialog);
    return () => dialog.close();
  }, []);

  return (
    <dialog
      ref={element}
      class={classes('card dialog', wide && 'card-wide')}
      role={alert ? 'alertdialog' : undefined}
      aria-labelledby={titleId}
      onCancel={(event) => {
        // A dismissed file picker sends a `cancel` that bubbles.
        if (event.target !== event.currentTarget) return;
        event.preventDefault();
        onClose?.();
      }}
    >
      <div class="card-head">
        <h2 id={titleId}>{title}</h2>
        {onClose && (
          <IconButton icon="close" size="small" label={COMMON_TEXT.close} onClick={onClose} />
        )}
      </div>
      <div class="card-body">{children}</div>
      {footer && <div class="card-foot">{footer}</div>}
    </dialog>
  );
}
