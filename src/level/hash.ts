import type { Catalogue } from './catalogue.ts';
import { Hasher } from './hasher.ts';
import { legendOf, type Entry } from './legend.ts';
import { widthOf, type Level } from './level.ts';

export const hashText = (text: string): number => new Hasher().text(text).toNumber();

/** Defaults are left out, so that giving a kind a new field does not orphan old replays. */
function describePlay({ kind, blueprint, fields }: Entry): string {
  const changed = Object.entries(blueprint.fields)
    .filter(([name, spec]) => !spec.cosmetic && fields[name] !== spec.default)
    .map(([name]) => `${name}=${fields[name]}`);
  return [kind, ...changed.sort()].join(' ');
}

/** Equal for entries that play alike, whatever their symbols and tints. */
export const playKey = (entry: Entry): number => hashText(describePlay(entry));

/** Covers what affects play, and nothing else: not names, signs, themes or choices of symbol. */
export function hashLevel(level: Level, catalogue: Catalogue): string {
  const entries = [...legendOf(level, catalogue).values()];
  const keys = new Map(entries.map((entry) => [entry.symbol, playKey(entry)]));
  const hasher = new Hasher().word(widthOf(level));
  for (const row of level.rows) for (const symbol of row) hasher.word(keys.get(symbol) ?? 0);
  if (level.players === 2) hasher.text('players 2');
  return hasher.data(level.shapes.map((shape) => shape.map(({ x, y }) => [x, y]))).toString();
}
