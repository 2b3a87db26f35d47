import { CATALOGUE } from '../game/catalogue.ts';
import { LIMITS } from '../level/limits.ts';
import { splitSymbols } from '../level/symbols.ts';

/** Ranges of Unicode's older pictographs, which most fonts have: animals, plants, food, the rest. */
const RANGES = [
  [0x1f41e, 0x1f43e],
  [0x1f400, 0x1f41d],
  [0x1f330, 0x1f3ff],
  [0x1f300, 0x1f32f],
  [0x1f440, 0x1f5ff],
  [0x1f680, 0x1f6c5],
] as const;

/** Emoji that a level may define. */
export function spareSymbols(): string[] {
  const taken = new Set(splitSymbols(CATALOGUE.map(({ symbol }) => symbol).join('')));
  return RANGES.flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, index) => String.fromCodePoint(first + index)),
  )
    .filter((symbol) => /^(?!\p{Emoji_Modifier})\p{Emoji_Presentation}$/u.test(symbol))
    .filter((symbol) => !taken.has(symbol))
    .slice(0, LIMITS.definitions);
}
