import { CATALOGUE } from '../game/catalogue.ts';
import { EMPTY } from '../level/level.ts';
import { LIMITS } from '../level/limits.ts';
import { splitSymbols } from '../level/symbols.ts';
import { EMOJI_BY_SHORTCODE } from './shortcodes.ts';

/** Unicode's "Miscellaneous Symbols and Pictographs". */
const PICTOGRAPHS = { first: 0x1f300, count: 0x300 };

/** Emoji that a level may define, starting with those whose shortcodes are known. */
export function spareSymbols(): string[] {
  const taken = new Set([EMPTY, ...splitSymbols(CATALOGUE.map(({ symbol }) => symbol).join(''))]);
  const pictographs = Array.from({ length: PICTOGRAPHS.count }, (_, index) =>
    String.fromCodePoint(PICTOGRAPHS.first + index),
  );
  return [...new Set(splitSymbols([...EMOJI_BY_SHORTCODE.values(), ...pictographs].join(' ')))]
    .filter((symbol) => /^(?!\p{Emoji_Modifier})\p{Emoji_Presentation}$/u.test(symbol))
    .filter((symbol) => !taken.has(symbol))
    .slice(0, LIMITS.definitions);
}
