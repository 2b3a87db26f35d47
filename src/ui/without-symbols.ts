import { CATALOGUE } from '../game/catalogue.ts';

const WORD_AND_SYMBOL = /([a-z-]+) \p{Extended_Pictographic}\ufe0f?/gu;

/** Turns a warning's "door 🚪" into "door", since the device may have no emoji font. */
export const withoutSymbols = (warning: string): string =>
  warning.replace(WORD_AND_SYMBOL, (both, word: string) =>
    CATALOGUE.some(({ kind }) => kind === word) ? word : both,
  );
