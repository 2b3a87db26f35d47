import type { VNode } from 'preact';
import type { Action } from '../input/bindings.ts';
import type { Input } from '../input/input.ts';
import { splitPrompts } from '../input/prompts.ts';
import { useStore } from '../ui/use-store.ts';
import { Keycap } from '../ui/widgets/keycap.tsx';

interface PromptProps {
  text: string;
  input: Input;
  /** Without one, player two's buttons follow player one's where they differ. */
  player?: number;
}

/** Text with the buttons of the device in use in place of `{jump}` and the like. */
export function Prompt({ text, input, player }: PromptProps): VNode {
  useStore(input);
  const keycaps = (actions: readonly Action[], whose: number): VNode[] =>
    actions.map((action) => <Keycap key={action} label={input.label(action, whose)} />);
  const showsBoth = (actions: readonly Action[]): boolean =>
    player === undefined &&
    input.players === 2 &&
    actions.some((action) => action !== 'switch' && input.label(action, 1) !== input.label(action));
  return (
    <>
      {splitPrompts(text).map((part) =>
        typeof part === 'string' ? (
          part
        ) : (
          <>
            {keycaps(part, player ?? 0)}
            {showsBoth(part) && <span class="partner-keys">{keycaps(part, 1)}</span>}
          </>
        ),
      )}
    </>
  );
}
