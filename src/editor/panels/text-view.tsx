import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { CATALOGUE } from '../../game/catalogue.ts';
import { InputError, orRefusal } from '../../level/input-error.ts';
import type { Level } from '../../level/level.ts';
import { readLevel } from '../../level/read.ts';
import { writeLevel } from '../../level/write.ts';
import { EDITOR_TEXT } from '../../text/editor.ts';
import { classes } from '../../ui/widgets/classes.ts';
import { Toggle } from '../../ui/widgets/fields.tsx';
import { withLevel } from '../model/edit-state.ts';
import { withoutLetters, writeInLetters } from '../model/letters.ts';
import type { LevelDocument } from '../model/level-document.ts';

/** What was typed is shown as typed, for as long as the level is the one it left behind. */
interface Typing {
  readonly text: string;
  readonly level: Level;
  readonly remarks: readonly string[];
}

/** Without an emoji font, an emoji is the same box as a character that does not exist. */
function lacksEmojiFont(): boolean {
  const context = document.createElement('canvas').getContext('2d');
  const [emoji, missing] = ['🟩', '\u{10ffff}'].map((text) => context?.measureText(text).width);
  return emoji === missing;
}

export function TextView({ doc }: { doc: LevelDocument }): VNode {
  const { level } = doc;
  const [typing, setTyping] = useState<Typing>();
  const [inLetters, setInLetters] = useState(lacksEmojiFont);
  const shown = useMemo(() => {
    if (typing?.level === level) return typing;
    return { text: inLetters ? writeInLetters(level) : writeLevel(level, CATALOGUE), remarks: [] };
  }, [level, typing, inLetters]);

  const type = (text: string): void => {
    const reading = orRefusal(() => readLevel(text, CATALOGUE));
    if (reading instanceof InputError) {
      return setTyping({ text, level, remarks: [reading.message, EDITOR_TEXT.text.notApplied] });
    }
    const typed = inLetters ? withoutLetters(reading.level) : reading.level;
    doc.apply((state) => withLevel(state, typed), 'text');
    setTyping({ text, level: typed, remarks: reading.warnings });
  };

  return (
    <>
      <textarea
        class={classes('input level-text', inLetters && 'in-letters')}
        aria-label={EDITOR_TEXT.text.label}
        wrap="off"
        spellcheck={false}
        autocapitalize="off"
        value={shown.text}
        onInput={(event) => type(event.currentTarget.value)}
      />
      <Toggle
        label={EDITOR_TEXT.text.letters}
        checked={inLetters}
        onChange={(checked) => {
          setTyping(undefined);
          setInLetters(checked);
        }}
      />
      <p class="problem message" role="status">
        {shown.remarks.join(' ')}
      </p>
    </>
  );
}
