import type { ComponentChildren, VNode } from 'preact';
import { COMMON_TEXT } from '../../text/common.ts';
import { IconButton } from './button.tsx';
import { classes } from './classes.ts';

interface PanelProps {
  title: string;
  onBack?: () => void;
  wide?: boolean;
  /** With no control in it to scroll to, the body itself takes the focus and scrolls. */
  textOnly?: boolean;
  class?: string;
  footer?: ComponentChildren;
  children?: ComponentChildren;
}

/** A whole screen's card, centred over whatever is drawn behind it. */
export function Panel({ title, onBack, wide, footer, children, ...rest }: PanelProps): VNode {
  return (
    <div class="scrim">
      <div class={classes('card', wide && 'card-wide', rest.class)}>
        <div class="card-head">
          {onBack && (
            <IconButton icon="back" size="small" label={COMMON_TEXT.back} onClick={onBack} />
          )}
          <h1>{title}</h1>
        </div>
        <div class="card-body" tabIndex={rest.textOnly ? 0 : undefined}>
          {children}
        </div>
        {footer && <div class="card-foot">{footer}</div>}
      </div>
    </div>
  );
}
