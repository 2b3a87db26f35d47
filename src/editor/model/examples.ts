import { CATALOGUE } from '../../game/catalogue.ts';
import type { Level } from '../../level/level.ts';
import { readLevel } from '../../level/read.ts';
import { translator } from '../../text/i18n/translator.ts';

/** Small levels to start from. Each shows a few things at work, and can be won. */
export const EXAMPLES = [
  `name: Over the hill
⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜
⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜💎⬜⬜⬜⬜⬜
⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜🟫🟫🟫⬜⬜⬜⬜
⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜🟡🟡⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜
⬜⬜⬜⬜⬜⬜⬜🟡🟡⬜⬜⬜🟡⬜⬜🟡⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜
⬜⬜⬜⬜⬜⬜↗️🟩🟩↘️⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜
⬜🙂⬜⬜⬜↗️🟩🟩🟩🟩↘️⬜⬜⬜⬜⬜🚩⬜🌀⬜⬜🐌⬜⬜🏁⬜
🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩⬜⬜🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩
🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩⬜⬜🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩`,

  `name: Lock and key
theme: cavern
sign: The switch opens the gate. The key opens the door.
🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩
🟩⬜⬜⬜⬜⬜⬜⬜⬜⬜🟩⬜⬜⬜⬜⬜⬜⬜🟩🟩🟩🟩🟩🟩
🟩⬜⬜⬜⬜⬜⬜⬜🔘⬜🟩⬜🔑⬜⬜⬜⬜⬜🟩🟩🟩🟩🟩🟩
🟩⬜⬜⬜⬜⬜🪜🟩🟩🟩🟩🟩🟩🟩⬜⬜⬜⬜🟩⬜⬜⬜⬜🟩
🟩⬜⬜⬜⬜⬜🪜⬜⬜⬜🟩⬜⬜⬜⬜⬜⬜⬜🟩⬜⬜⬜⬜🟩
🟩⬜⬜⬜⬜⬜🪜⬜⬜⬜🚧⬜⬜⬜⬜🟫🟫⬜🚪⬜⬜⬜⬜🟩
🟩🙂⬜💬⬜⬜🪜⬜⬜⬜🚧⬜⬜🟡🟡⬜⬜⬜🚪⬜⬜🏁⬜🟩
🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩`,

  `name: Island hopping
theme: sky
⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜
⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜
⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜🟡🟡⬜⬜⬜🏁⬜
⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜🧱🧱⬜⬜🟩🟩🟩
⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜🟩🟩
⬜⬜⬜⬜⬜⬜🟡🟡🟡⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜
⬜🙂⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜🚩⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜
🟩🟩🟩🟩↔️↔️⬜⬜⬜⬜⬜🟩🟩🟩⬜↕️↕️⬜⬜⬜⬜⬜⬜⬜⬜⬜
🟩🟩🟩⬜⬜⬜⬜⬜⬜⬜⬜⬜🟩⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜`,
];

/** It becomes the maker's own level, so it is written in the maker's language. */
export function readExample(text: string): Level {
  const { level } = readLevel(text, CATALOGUE);
  const translate = (words: string): string => translator.translate('examples', words);
  return { ...level, name: translate(level.name), signs: level.signs.map(translate) };
}
