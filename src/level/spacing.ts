/**
 * Decides what the whitespace in a grid means. It may be nothing, as it is round cells. It may be
 * the tabs of a spreadsheet, whose blank cells are empty, or spaces typed in place of ⬜.
 */
import { checkSize } from './check.ts';
import { located } from './input-error.ts';
import { EMPTY } from './level.ts';
import { LIMITS } from './limits.ts';
import type { Line } from './lines.ts';
import { isEmoji, splitSymbols, splitWithGaps } from './symbols.ts';

export interface GridRow {
  readonly number: number;
  readonly symbols: readonly string[];
}

interface SpacedGrid {
  readonly rows: readonly GridRow[];
  readonly warning?: string;
}

/** Where each symbol of each line is, in cells. */
type Columns = readonly (readonly number[])[];
type GappedRow = ReturnType<typeof splitWithGaps>;

const MAX_SYMBOLS = LIMITS.columns + 1;
const NUMBER_WORDS = ['', 'one', 'two', 'three'];

const widthOf = (columns: readonly number[]): number => (columns.at(-1) ?? -1) + 1;
const isPacked = (columns: Columns): boolean => columns.every((row) => widthOf(row) === row.length);
const areEqual = (numbers: readonly number[]): boolean => new Set(numbers).size <= 1;

/** An indent that every row has is not part of the level. */
function withoutIndent(columns: Columns): Columns {
  const indent = Math.min(...columns.map(([first = Infinity]) => first));
  return columns.map((row) => row.map((column) => column - indent));
}

/** Undefined unless every symbol has a cell of its own. */
function tabColumns(rows: readonly GappedRow[]): Columns | undefined {
  const columns = rows.map((row) => {
    let column = 0;
    return row.map(({ gap }) => (column += gap.split('\t').length - 1));
  });
  const hasTabs = columns.some((row) => widthOf(row) > 1);
  const areApart = columns.every((row) => new Set(row).size === row.length);
  return hasTabs && areApart ? withoutIndent(columns) : undefined;
}

/** Undefined unless symbols that are `width` spaces wide stand in line every `pitch` spaces. */
function spaceColumns(
  rows: readonly GappedRow[],
  width: number,
  pitch: number,
): Columns | undefined {
  const offsets = rows.map((row) => {
    let offset = -width;
    return row.map(({ gap }) => (offset += width + gap.replaceAll('\u3000', '  ').length));
  });
  const columns = withoutIndent(offsets).map((row) => row.map((offset) => offset / pitch));
  return columns.every((row) => row.every(Number.isInteger)) ? columns : undefined;
}

/** An emoji is two spaces wide in most editors, and cells may have a space between them. */
function bestSpacing(rows: readonly GappedRow[]): { columns: Columns; pitch: number } | undefined {
  if (rows.some((row) => row.some(({ gap }) => gap.includes('\t')))) return undefined;
  const isWide = rows.some((row) => row.some(({ symbol }) => isEmoji(symbol)));
  const fits = (isWide ? [2, 1] : [1]).flatMap((width) =>
    [width + 1, width].flatMap((pitch) => {
      const columns = spaceColumns(rows, width, pitch);
      return columns ? [{ columns, pitch }] : [];
    }),
  );
  // The right reading tends to end more rows at the same edge.
  const flushRows = ({ columns }: { columns: Columns }): number => {
    const widths = columns.map(widthOf);
    const widest = Math.max(...widths);
    return widths.filter((width) => width === widest).length;
  };
  return fits.sort((a, b) => flushRows(b) - flushRows(a))[0];
}

function spreadOut(rows: readonly GridRow[], columns: Columns): GridRow[] {
  return rows.map(({ number, symbols }, y) => {
    const places = columns[y] ?? [];
    located(`Line ${number}`, () => checkSize(widthOf(places), 0));
    const spread = Array<string>(widthOf(places)).fill(EMPTY);
    symbols.forEach((symbol, index) => (spread[places[index] ?? 0] = symbol));
    return { number, symbols: spread };
  });
}

/** Puts back the skipped lines inside the grid that are rows, unless the text is double-spaced. */
function withSkippedRows(
  rows: readonly GridRow[],
  lines: readonly Line[],
  isRow: (text: string) => boolean,
): GridRow[] {
  const between = lines.map(({ skipped }, y) => (y > 0 ? skipped.filter(isRow) : []));
  checkSize(0, between.flat().length);
  const isDoubleSpaced = lines.length > 2 && between.slice(1).every((gap) => gap.join() === '');
  if (isDoubleSpaced && between.slice(1).every((gap) => gap.length === 1)) return [...rows];
  return rows.flatMap((row, y) => [
    ...(between[y] ?? []).map((text) => ({ ...row, symbols: splitSymbols(text, MAX_SYMBOLS) })),
    row,
  ]);
}

const isTabs = (text: string): boolean => text.includes('\t') && text.trim() === '';
const isBlank = (text: string): boolean => text.trim() === '';

/** A row of water in ASCII looks like a code fence. */
const isTildes = (text: string): boolean => text.trim().startsWith('~');

/** The first short row with spaces that could have been cells. */
function doubtfulLine(rows: readonly GappedRow[], lines: readonly Line[]): Line | undefined {
  const widest = Math.max(...rows.map((row) => row.length));
  const indent = Math.min(...rows.map((row) => row[0]?.gap.length ?? 0));
  const hasHole = (row: GappedRow): boolean =>
    row.some(({ gap }, x) => gap.length - (x === 0 ? indent : 0) > 1 || /\t/.test(x ? '' : gap));
  return lines[rows.findIndex((row) => row.length < widest && hasHole(row))];
}

interface GridStyle {
  readonly isCsv: boolean;
  readonly isAscii: boolean;
  readonly isEmpty: (symbol: string) => boolean;
}

export function splitGrid(lines: readonly Line[], style: GridStyle): SpacedGrid {
  checkSize(0, lines.length);
  const packed = lines.map(({ number, text }) => {
    const symbols = splitSymbols(text, MAX_SYMBOLS);
    located(`Line ${number}`, () => checkSize(symbols.length, 0));
    return { number, symbols };
  });
  const withRows = (rows: readonly GridRow[], isRow: (text: string) => boolean): GridRow[] =>
    withSkippedRows(rows, lines, (text) => isRow(text) || (style.isAscii && isTildes(text)));
  const asTyped = { rows: withRows(packed, () => false) };

  const isRectangle = areEqual(packed.map(({ symbols }) => symbols.length));
  const namesItsAir = packed.some(({ symbols }) => symbols.some(style.isEmpty));
  if (isRectangle && namesItsAir && !style.isCsv) return asTyped;

  const gapped = lines.map(({ raw }) => splitWithGaps(raw, MAX_SYMBOLS));
  const table = tabColumns(gapped);
  // A spreadsheet copies every row to the same length. The last may have been trimmed since.
  const isCopied = areEqual(lines.slice(0, -1).map(({ raw }) => raw.split('\t').length));
  if (table && (style.isCsv || isCopied || !namesItsAir)) {
    return { rows: withRows(spreadOut(packed, table), isTabs) };
  }

  const spacing = namesItsAir ? undefined : bestSpacing(gapped);
  if (spacing && isPacked(spacing.columns)) return asTyped;
  if (spacing && !isRectangle) {
    const warning = `Spaces were read as empty cells, ${NUMBER_WORDS[spacing.pitch]} to a cell.`;
    return {
      rows: withRows(spreadOut(packed, spacing.columns), isBlank),
      warning: style.isAscii ? undefined : `${warning} Type ${EMPTY} for each to be sure.`,
    };
  }
  const doubtful = spacing ? lines[0] : doubtfulLine(gapped, lines);
  const warning = `spaces and tabs were skipped. Type ${EMPTY} for each empty cell.`;
  return { ...asTyped, warning: doubtful && `Line ${doubtful.number}: ${warning}` };
}
