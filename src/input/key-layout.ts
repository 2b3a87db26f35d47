import { INPUT_TEXT } from '../text/input.ts';

const letters = (row: string): string[] => Array.from(row, (letter) => `Key${letter}`);

const CODES = [
  ...[...letters('QWERTYUIOP'), 'BracketLeft', 'BracketRight'],
  ...[...letters('ASDFGHJKL'), 'Semicolon', 'Quote'],
  ...[...letters('ZXCVBNM'), 'Comma', 'Period', 'Slash'],
];

/** What each of `CODES` types, on the common layouts, likeliest first. */
const LAYOUTS = Object.values({
  qwerty: `QWERTYUIOP[]ASDFGHJKL;'ZXCVBNM,./`,
  qwertz: `QWERTZUIOPÜ+ASDFGHJKLÖÄYXCVBNM,.-`,
  azerty: `AZERTYUIOP^$QSDFGHJKLMÙWXCVBN,;:!`,
  dvorak: `',.PYFGCRL/=AOEUIDHTNS-;QJKXBMWVZ`,
  colemak: `QWFPGJLUY;[]ARSTDHNEIO'ZXCVBKM,./`,
});

const NUMPAD: Record<string, string> = {
  NumpadAdd: '+',
  NumpadSubtract: '−',
  NumpadMultiply: '*',
  NumpadDivide: '/',
  NumpadDecimal: '.',
};

/**
 * What is printed on each physical key. Only Chromium will say, and not in a cross-origin frame,
 * so this also learns from the keys pressed: one odd letter gives the whole layout away.
 */
export class KeyLayout {
  private readonly known = new Map<string, string>();
  private candidates = LAYOUTS;

  /** Returns whether this was news. */
  learn(code: string, typed: string): boolean {
    const cap = typed.toUpperCase();
    const isCharacter = /^\S$/u.test(typed) && !/^(Digit|Numpad)/.test(code);
    if (!isCharacter || this.known.get(code) === cap) return false;
    // A key that changes its letter means that the player has switched layouts.
    if (this.known.has(code)) {
      this.known.clear();
      this.candidates = LAYOUTS;
    }
    this.known.set(code, cap);
    const fitting = this.candidates.filter((layout) => layout[CODES.indexOf(code)] === cap);
    if (fitting.length > 0) this.candidates = fitting;
    return true;
  }

  /** False while the label is only the likeliest of several. */
  isSure(code: string): boolean {
    const caps = new Set(this.candidates.map((layout) => layout[CODES.indexOf(code)]));
    return this.known.has(code) || caps.size === 1;
  }

  label(code: string): string {
    if (code.startsWith('Numpad'))
      return INPUT_TEXT.numpad({ key: NUMPAD[code] ?? code.slice('Numpad'.length) });
    return (
      this.known.get(code) ??
      this.candidates[0]?.[CODES.indexOf(code)] ??
      INPUT_TEXT.keys[code] ??
      code.replace(/^Digit/, '').replace(/(?<lower>[a-z])(?=[A-Z\d])/g, '$<lower> ')
    );
  }
}

interface LayoutApi {
  keyboard?: { getLayoutMap?(): Promise<ReadonlyMap<string, string>> };
}

/** What the browser knows of the layout, if it will tell. */
export async function askForLayout(): Promise<ReadonlyMap<string, string>> {
  try {
    return (await (navigator as LayoutApi).keyboard?.getLayoutMap?.()) ?? new Map();
  } catch {
    return new Map();
  }
}
