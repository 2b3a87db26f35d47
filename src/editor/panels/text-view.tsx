import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { CATALOGUE } from '../../game/catalogue.ts';
import { InputError, orRefusal } from '../../level/input-error.ts';
import type { Level } from '../../level/level.ts';
import { readLevel } from '../../level/read.ts';
import { writeLevel } from '../../level/write.ts';
import { EDITOR_TEXT } from '../../text/editor.ts';
import { withLevel } from '../model/sheet.ts';
import type { Workbench } from '../model/workbench.ts';

/** What was typed is shown as typed, for as long as the level is the one it left behind. */
interface Typing {
  readonly text: string;
  readonly level: Level;
  readonly remarks: readonly string[];
}

export function TextView({ bench }: { bench: Workbench }): VNode {
  const { level } = bench;
  const [typing, setTyping] = useState<Typing>();
  const shown = useMemo(
    () => (typing?.level === level ? typing : { text: writeLevel(level, CATALOGUE), remarks: [] }),
    [level, typing],
  );

  const type = (text: string): void => {
    const reading = orRefusal(() => readLevel(text, CATALOGUE));
    if (reading instanceof InputError) {
      return setTyping({ text, level, remarks: [reading.message, EDITOR_TEXT.text.notApplied] });
    }
    bench.apply((sheet) => withLevel(sheet, reading.level), 'text');
    setTyping({ text, level: reading.level, remarks: reading.warnings });
  };

  return (
    <>
      <textarea
        class="input level-text"
        aria-label={EDITOR_TEXT.text.label}
        wrap="off"
        spellcheck={false}
        autocapitalize="off"
        value={shown.text}
        onInput={(event) => type(event.currentTarget.value)}
      />
      <p class="problem message" role="status">
        {shown.remarks.join(' ')}
      </p>
    </>
  );
}
