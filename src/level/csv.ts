/** A level that was saved from a spreadsheet. */
import { isHeaderLine } from './header.ts';
import { InputError, quote } from './input-error.ts';
import { LIMITS } from './limits.ts';
import type { Line } from './lines.ts';
import { isEmoji, splitSymbols } from './symbols.ts';

const DELIMITERS = [',', ';'];
const MAX_FIELDS = 4 * LIMITS.columns;

/** Quoted fields may hold the delimiter, and write a quote mark twice. */
function fieldsOf(text: string, delimiter: string): string[] {
  const quotedField = ` *"((?:[^"]|""){0,9999})" *(?=${delimiter}|$)`;
  const pattern = new RegExp(`${delimiter}(?:${quotedField}|([^${delimiter}]*))`, 'g');
  const fields: string[] = [];
  for (const [, quoted, plain = ''] of (delimiter + text).matchAll(pattern)) {
    if (fields.push(quoted?.replaceAll('""', '"') ?? plain) > MAX_FIELDS) break;
  }
  while (fields.at(-1)?.trim() === '') fields.pop();
  return fields;
}

const isCell = (field: string): boolean => splitSymbols(field, 2).length <= 1;

const isMostlyCells = (fields: readonly string[]): boolean =>
  2 * fields.filter((field) => isCell(field) || /^\s*-?\d+\s*$/.test(field)).length >=
  fields.length;

function checkCells(fields: readonly string[], { number }: Line): void {
  const isRow = fields.some((field) => isCell(field) && isEmoji(field));
  const column = fields.findIndex((field) => !isCell(field));
  if (!isRow || column < 0) return;
  const what = `${quote(fields[column] ?? '')} is more than the one symbol that a cell holds`;
  throw new InputError(`Line ${number}, column ${column + 1}: ${what}.`);
}

/** The last row tells, since a title may have a comma in it. A level may define `;` as a symbol. */
function delimiterOf(lines: readonly Line[]): string | undefined {
  const last = lines.filter(({ text }) => !isHeaderLine(text)).at(-1)?.text ?? '';
  const definesSemicolon = lines.some(({ text }) => /^define\s*:\s*;\s*=/i.test(text));
  return DELIMITERS.find(
    (delimiter) =>
      last.includes(delimiter) &&
      !(delimiter === ';' && definesSemicolon) &&
      isMostlyCells(fieldsOf(last, delimiter)),
  );
}

/** A key and its value may be in one cell or in two. */
function headerOf(fields: readonly string[], delimiter: string): string {
  const [first = '', ...others] = fields;
  const key = first.trim().replace(/:$/, '');
  const isApart = /^[a-z]+$/i.test(key) && isHeaderLine(`${key}:`);
  return isApart ? `${key}: ${others.join(delimiter)}` : fields.join(delimiter);
}

/** Rewrites CSV as a spreadsheet copies it, with tabs between cells. Undefined if it is not CSV. */
export function readCsv(lines: readonly Line[]): Line[] | undefined {
  const delimiter = delimiterOf(lines);
  if (!delimiter) return undefined;

  const rewritten: Line[] = [];
  let skipped: string[] = [];
  for (const line of lines.filter(({ text }) => text !== `sep=${delimiter}`)) {
    const fields = fieldsOf(line.text, delimiter);
    const isRow = fields.length > 1 && !isHeaderLine(headerOf(fields, delimiter));
    if (isRow) checkCells(fields, line);
    const isWords = fields.some((field) => /\p{L}{2}/u.test(field));
    const raw = isRow && !isWords ? fields.join('\t') : headerOf(fields, delimiter).trim();
    if (fields.length === 0) skipped.push('\t');
    else {
      rewritten.push({ number: line.number, text: raw.trim(), raw, skipped });
      skipped = [];
    }
  }
  return rewritten;
}

/** Tiled and LDtk export a layer as a table of numbers, which only a level's definitions can read. */
export function refuseTileIds(lines: readonly Line[]): void {
  const isNumbers = ({ text }: Line): boolean => /^[-\d\s]+$/.test(text) && text.includes('\t');
  if (lines.length === 0 || !lines.every(isNumbers)) return;
  throw new InputError(
    'This is a table of tile ids, as Tiled and LDtk export one layer. It does not say what its ' +
      'tiles are. Open the map itself: the .tmx, .tmj or .ldtk file.',
  );
}
