import type { Catalogue } from './catalogue.ts';
import { checkLevel, checkSize } from './check.ts';
import { readCsv, refuseTileIds } from './csv.ts';
import { GridReader } from './grid.ts';
import { Header, isHeaderLine, isSetting, whyIgnored } from './header.ts';
import { InputError, located, orRefusal, quote } from './input-error.ts';
import { legendOf } from './legend.ts';
import type { Level } from './level.ts';
import { linesOf, splitHeader, withColon, type Line } from './lines.ts';

export interface Reading {
  readonly level: Level;
  readonly warnings: string[];
}

/** Refuses a huge text early. Some of its lines may be prose, so the exact check comes later. */
function boundedLinesOf(source: string): Line[] {
  const lines: Line[] = [];
  let rows = 0;
  for (const line of linesOf(source)) {
    if (!isHeaderLine(line.text.replace(/^"/, ''))) checkSize(0, ++rows / 2);
    lines.push(line);
  }
  return lines;
}

function withoutRowComment(line: Line): Line {
  const [raw = ''] = line.raw.split(/\s\/\//, 1);
  return { ...line, raw, text: raw.trim() };
}

/** Reads a `.bw` file. Throws an `InputError` that says where and why if it cannot be played. */
export function readLevel(source: string, catalogue: Catalogue): Reading {
  const typed = boundedLinesOf(source);
  const csv = readCsv(typed);
  const header = new Header(catalogue);
  const comments: string[] = [];
  const warnings: string[] = [];
  const body: Line[] = [];

  for (const line of csv ?? typed) {
    const { number, text } = line;
    const [key = '', value = ''] = splitHeader(withColon(text)) ?? [];
    const readSetting = (): void => located(`Line ${number}`, () => header.read(key, value));
    if (header.readDressing(withColon(text)) || header.readArt(withColon(text))) continue;
    if (text.startsWith('//')) comments.push(text.slice(2).trim());
    else if (!isSetting(key, value)) body.push(withoutRowComment(line));
    else if (splitHeader(text)) readSetting();
    else {
      // Without its colon it may be a title, such as "Music = life".
      const refusal = orRefusal(readSetting);
      if (!refusal) continue;
      warnings.push(refusal.message);
      body.push(withoutRowComment(line));
    }
  }

  const described = header.toLevel();
  if (described.definitions.length === 0) refuseTileIds(body);
  const reader = new GridReader(legendOf(described, catalogue), header.emptyAliases, body);
  const gridStart = body.findIndex((line) => !reader.isProse(line));
  if (gridStart < 0) throw new InputError('There is no grid of emoji here, so it is not a level.');

  let { name } = described;
  for (const { number, text } of body.slice(0, gridStart)) {
    // "Chapter: One" is a title, but "thme: sky" is a slip.
    if (name === '' && !/^[a-z-]+(:| ?=)/.test(text)) name = text.replace(/^#+\s/, '');
    else {
      comments.push(text);
      warnings.push(`Line ${number}: ignored ${quote(text)}. ${whyIgnored(text, catalogue)}`);
    }
  }

  const grid = reader.read(body.slice(gridStart), csv !== undefined);
  const level = { ...described, name, comments, rows: grid.rows };
  return { level, warnings: [...warnings, ...grid.warnings, ...checkLevel(level, catalogue)] };
}
