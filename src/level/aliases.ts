/** What people type in place of the legend's symbols. */
import { EMPTY } from './level.ts';
import { splitSymbols } from './symbols.ts';

function readAliases(table: Readonly<Record<string, string>>): ReadonlyMap<string, string> {
  return new Map(
    Object.entries(table).flatMap(([symbol, aliases]) =>
      splitSymbols(aliases).map((alias) => [alias, symbol] as const),
    ),
  );
}

/** What the characters of a grid with no emoji stand for, unless the level defines them. */
export const ASCII_SYMBOLS = readAliases({
  [EMPTY]: '. ·',
  '🟩': '# X x █',
  '🟫': '= - _',
  '↗': '/',
  '↘': '\\',
  '🪜': 'H',
  '💧': '~ W w',
  '🔺': '^',
  '🙂': 'P p @ S',
  '🏁': 'F f G',
  '🟡': 'o O $ c C',
  '💎': '*',
  '🔑': 'K k',
  '🚪': 'D',
  '📦': 'B',
  '🐌': 'E e',
});

const LOOK_ALIKES = readAliases({
  [EMPTY]: '◻ ◽ ▫ □ ☐ 🔳 ◼ ◾ ▪ ■ ⚪ ⚫',
  '🟩': '🟢 💚 ✅ ❎ 🌿 🌱 🟨 🟧 🟪',
  '🟫': '🪵 🤎 ➖',
  '↗': '⬈ ◢ 📈',
  '↘': '⬊ ◣ 📉',
  '↔': '⬅ ➡ ⬌',
  '↕': '⬆ ⬇ ⬍',
  '🧊': '❄',
  '💧': '🌊 💦 🔵',
  '💨': '🌪',
  '🔺': '🔻 ▲ △ 🔼 ⚠',
  '🙂': '☺ 🤠 🤖 🥳 🤩 🥰 🤗 🧍 🚶 🏃 🧑 👤',
  '🏁': '🏳 🏴 ⛳ 🏆',
  '🚩': '📍',
  '💬': '🗨 💭 🗯 🪧',
  '🟡': '🪙 🟠 💰 🌕 💛 ⭐ 🌟',
  '💎': '💠 🔷 🔹 ♦ 💍',
  '🔑': '🗝',
  '⚡': '🌩',
  '🔘': '🔴 ⏺',
  '📦': '🗃',
  '🔗': '⛓',
  '🐗': '🐖',
  '🐝': '🪰',
  '🌻': '🌼',
});

/** Unicode's block of smileys. */
const FACE = /^[\u{1f600}-\u{1f644}]/u;

/** The built-in symbol that an unknown one was probably meant to be. */
export function lookAlikeOf(symbol: string): string | undefined {
  const [base = ''] = symbol;
  return FACE.test(symbol) ? '🙂' : (LOOK_ALIKES.get(base) ?? ASCII_SYMBOLS.get(base));
}
