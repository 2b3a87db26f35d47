import type { Catalogue } from './catalogue.ts';
import { checkLevel, checkSize } from './check.ts';
import { Header, HEADER_KEYS, whyIgnored } from './header.ts';
import { InputError, located, quote } from './input-error.ts';
import { legendOf, type Entry } from './legend.ts';
import { EMPTY, type Level } from './level.ts';
import { LIMITS } from './limits.ts';
import { linesOf, splitHeader, withoutComment, type Line } from './lines.ts';
import { bare, describeSymbol, splitSymbols } from './symbols.ts';

export interface Reading {
  readonly level: Level;
  readonly warnings: string[];
}

type BareLegend = ReadonlyMap<string, Entry>;

/** Reads a `.bw` file. Throws an `InputError` that says where and why if it cannot be played. */
export function readLevel(source: string, catalogue: Catalogue): Reading {
  const header = new Header(catalogue);
  const comments: string[] = [];
  const warnings: string[] = [];
  const body: Line[] = [];

  for (const line of linesOf(source)) {
    const [key, value = ''] = splitHeader(line.text) ?? [];
    if (line.text.startsWith('//')) comments.push(line.text.slice(2).trim());
    else if (key && HEADER_KEYS.includes(key)) {
      located(`Line ${line.number}`, () => header.read(key, value));
    } else if (!header.readDressing(line.text))
      body.push({ ...line, text: withoutComment(line.text) });
    // Refuses a huge text early. Some of its lines may be prose, so the exact check comes later.
    checkSize(0, body.length / 2);
  }

  const described = header.toLevel();
  const entries = [...legendOf(described, catalogue).values()];
  const legend: BareLegend = new Map(entries.map((entry) => [bare(entry.symbol), entry]));

  let { name } = described;
  const gridStart = body.findIndex((line) => !isProse(line, legend));
  if (gridStart < 0) throw new InputError('There is no grid of emoji here, so it is not a level.');
  for (const { number, text } of body.slice(0, gridStart)) {
    // "Chapter: One" is a title, but "thme: sky" is a slip.
    if (name === '' && !/^[a-z-]+:/.test(text)) name = text.replace(/^#+\s/, '');
    else {
      comments.push(text);
      warnings.push(`Line ${number}: ignored ${quote(text)}. ${whyIgnored(text)}`);
    }
  }

  const level = { ...described, name, comments, rows: readGrid(body.slice(gridStart), legend) };
  return { level, warnings: [...warnings, ...checkLevel(level, catalogue)] };
}

/** A title may have an emoji in it, and a row may have a typo, so go by what most of the line is. */
function isProse({ text }: Line, legend: BareLegend): boolean {
  const symbols = splitSymbols(text, LIMITS.columns);
  const cells = symbols.filter((symbol) => symbol === EMPTY || legend.has(symbol));
  const writing = symbols.filter(
    (symbol) => !legend.has(symbol) && /[\p{L}\p{N}\p{P}=]/u.test(symbol),
  );
  return writing.length > cells.length || (writing.length > 0 && splitHeader(text) !== undefined);
}

function readGrid(lines: readonly Line[], legend: BareLegend): string[][] {
  checkSize(0, lines.length);
  let hasStart = false;

  const rows = lines.map(({ number, text }) => {
    const symbols = splitSymbols(text, LIMITS.columns + 1);
    located(`Line ${number}`, () => checkSize(symbols.length, 0));
    return symbols.map((symbol, column) => {
      if (symbol === EMPTY) return EMPTY;
      const refuse = (why: string): InputError =>
        new InputError(`Line ${number}, column ${column + 1}: ${why}`);
      const entry = legend.get(symbol);
      if (!entry) throw refuse(`unknown symbol ${describeSymbol(symbol)}.`);
      if (entry.blueprint.role === 'start') {
        if (hasStart) throw refuse(`a second ${symbol}. A level has exactly one start.`);
        hasStart = true;
      }
      return entry.symbol;
    });
  });

  const width = Math.max(...rows.map((row) => row.length));
  return rows.map((row) => row.concat(Array<string>(width - row.length).fill(EMPTY)));
}
