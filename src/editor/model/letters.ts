/** A level's text in plain characters, for a device that cannot show or type emoji. */
import { CATALOGUE } from '../../game/catalogue.ts';
import { ASCII_SYMBOLS } from '../../level/aliases.ts';
import { EMPTY, type Level } from '../../level/level.ts';
import { writeLevel } from '../../level/write.ts';
import { piecesOf, type LevelPiece } from './piece.ts';

const AIR = '.';
/** Without those that are punctuation in a level file. */
const CHARACTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789#@$%&*+-_^<>!?';

function letterFor({ symbol, blueprint }: LevelPiece, taken: ReadonlySet<string>): string {
  const usual = [...ASCII_SYMBOLS].filter(([, emoji]) => blueprint.symbol.startsWith(emoji));
  const initial = blueprint.kind.charAt(0);
  const wanted = [symbol, ...usual.map(([letter]) => letter), initial, initial.toUpperCase()];
  const isFree = (letter: string): boolean => CHARACTERS.includes(letter) && !taken.has(letter);
  return [...wanted, ...CHARACTERS].find(isFree) ?? symbol;
}

export function writeInLetters(level: Level): string {
  const used = new Set([...level.rows.flat(), ...level.definitions.map(({ symbol }) => symbol)]);
  const letters = new Map([[EMPTY, AIR]]);
  const definitions = [`define: ${AIR} = empty`];
  for (const piece of [...piecesOf(level).values()].filter(({ symbol }) => used.has(symbol))) {
    const letter = letterFor(piece, new Set(letters.values()));
    const settings = Object.entries(piece.overrides).map((setting) => setting.join('='));
    letters.set(piece.symbol, letter);
    definitions.push([`define: ${letter} =`, piece.blueprint.kind, ...settings].join(' '));
  }
  const header = writeLevel({ ...level, definitions: [], rows: [] }, CATALOGUE).trim();
  const rows = level.rows.map((row) => row.map((symbol) => letters.get(symbol)).join(''));
  return [header, ...definitions, '', ...rows, ''].join('\n').trimStart();
}

/** Puts the legend's own symbols back for the letters that only stood for them. */
export function withoutLetters(level: Level): Level {
  const pieces = piecesOf(level);
  const builtIn = new Map(
    level.definitions.flatMap(({ symbol, overrides }) => {
      const own = pieces.get(symbol)?.blueprint.symbol ?? '';
      const isPlain = Object.keys(overrides).length === 0 && CHARACTERS.includes(symbol);
      return isPlain && !level.definitions.some((it) => it.symbol === own) ? [[symbol, own]] : [];
    }),
  );
  return {
    ...level,
    definitions: level.definitions.filter(({ symbol }) => !builtIn.has(symbol)),
    rows: level.rows.map((row) => row.map((symbol) => builtIn.get(symbol) ?? symbol)),
  };
}
