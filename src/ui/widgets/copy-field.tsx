import type { VNode } from 'preact';
import { useId, useRef, useState } from 'preact/hooks';
import { COMMON_TEXT } from '../../text/common.ts';
import { Button } from './button.tsx';

interface CopyFieldProps {
  label: string;
  value: string;
  rows?: number;
}

/** Text that can always be selected, since itch.io's frame blocks the clipboard API. */
export function CopyField({ label, value, rows = 2 }: CopyFieldProps): VNode {
  const id = useId();
  const field = useRef<HTMLTextAreaElement>(null);
  const [lastTry, setLastTry] = useState<{ value: string; worked: boolean }>();
  const worked = lastTry?.value === value ? lastTry.worked : undefined;

  const copy = (): void => {
    field.current?.select();
    // Deprecated, but the only way that works in a frame without the clipboard permission.
    setLastTry({ value, worked: document.execCommand('copy') });
  };

  return (
    <div class="field field-stacked">
      <label class="field-label" for={id}>
        {label}
      </label>
      <div class="copy-field">
        <textarea
          id={id}
          ref={field}
          class="input"
          readOnly
          rows={rows}
          value={value}
          onFocus={(event) => event.currentTarget.select()}
        />
        <Button size="small" tone="teal" icon={worked ? 'check' : 'copy'} onClick={copy}>
          {worked ? COMMON_TEXT.copied : COMMON_TEXT.copy}
        </Button>
      </div>
      {worked === false && (
        <p class="hint" role="status">
          {COMMON_TEXT.copyByHand}
        </p>
      )}
    </div>
  );
}
