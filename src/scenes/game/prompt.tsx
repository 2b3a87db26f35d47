import type { VNode } from 'preact';
import type { Input } from '../../input/input.ts';
import { splitPrompts } from '../../input/prompts.ts';
import { useStore } from '../../ui/use-store.ts';
import { Keycap } from '../../ui/widgets/keycap.tsx';

/** Text with the buttons of the device in use in place of `{jump}` and the like. */
export function Prompt({ text, input }: { text: string; input: Input }): VNode {
  useStore(input);
  return (
    <>
      {splitPrompts(text).map((part) =>
        typeof part === 'string'
          ? part
          : part.map((action) => <Keycap key={action} label={input.label(action)} />),
      )}
    </>
  );
}
