import type { VNode } from 'preact';
import { useId, useState } from 'preact/hooks';
import { InputError, orRefusal } from '../../level/input-error.ts';

interface CheckedFieldProps {
  label: string;
  value: string;
  numeric?: boolean;
  /** May throw an `InputError`, which is shown under the field. */
  onCommit: (text: string) => void;
}

/** Applies on Enter or on leaving, since the "1" on the way to "120" columns would crop the level. */
export function CheckedField({ label, value, numeric, onCommit }: CheckedFieldProps): VNode {
  const id = useId();
  const [typed, setTyped] = useState<string>();
  const [problem, setProblem] = useState<string>();

  const commit = (text: string): void => {
    const outcome = orRefusal(() => onCommit(text.trim()));
    setProblem(outcome instanceof InputError ? outcome.message : undefined);
    setTyped(undefined);
  };

  return (
    <div class="field">
      <label class="field-label" for={id}>
        {label}
      </label>
      <input
        id={id}
        class="input input-short"
        type="text"
        inputMode={numeric ? 'decimal' : 'text'}
        autocomplete="off"
        value={typed ?? value}
        onInput={(event) => setTyped(event.currentTarget.value)}
        onChange={(event) => commit(event.currentTarget.value)}
      />
      {problem && (
        <p class="problem" role="alert">
          {problem}
        </p>
      )}
    </div>
  );
}
