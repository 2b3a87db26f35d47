import type { Catalogue } from './catalogue.ts';
import { checkCornerCount, checkRegionCount } from './check.ts';
import { readDefinition, readEmptyAlias } from './definitions.ts';
import type { Region } from './dressing/region.ts';
import { DRESSING_LAYERS } from './dressing/styles.ts';
import { readDressingLine } from './dressing/text.ts';
import { parseTypedNumber, withoutQuotes } from './fields.ts';
import { InputError, quote } from './input-error.ts';
import {
  BLANK_LEVEL,
  THEMES,
  TUNES,
  type Definition,
  type Level,
  type PlayerCount,
  type Point,
} from './level.ts';
import { splitHeader, withColon, withoutComment } from './lines.ts';
import { readArtLine } from './own-art.ts';
import { readShape } from './shapes.ts';

const HEADER_KEYS = 'name author theme music par players sign define shape'.split(' ');
const TEXT_KEYS = ['name', 'author', 'sign'];
const ALL_KEYS = [...HEADER_KEYS, ...DRESSING_LAYERS, 'art', 'sprite'];

/** Whether a line is a comment, or starts with one of the header's keys. */
export const isHeaderLine = (text: string): boolean =>
  text.startsWith('//') || ALL_KEYS.includes(splitHeader(withColon(text))?.[0] ?? '');

function readChoice<T extends string>(key: string, value: string, choices: readonly T[]): T {
  const choice = choices.find((name) => name === value.toLowerCase());
  if (choice) return choice;
  throw new InputError(`${key} must be one of ${choices.join(', ')}, not ${quote(value)}.`);
}

function readPar(value: string): number {
  const seconds = parseTypedNumber(value.replace(/\s?s(ec(onds?)?)?$/i, ''));
  if (seconds !== undefined && seconds > 0) return seconds;
  throw new InputError(`par must be a number of seconds, such as 45 or 37.5, not ${quote(value)}.`);
}

export function readPlayers(value: string): PlayerCount {
  const players = parseTypedNumber(value);
  if (players === 1 || players === 2) return players;
  throw new InputError(`players must be 1 or 2, not ${quote(value)}.`);
}

/** Release 1 had no `players` key, so "Players: Ann and Bo" is still a title. */
export const isSetting = (key: string, value: string): boolean =>
  HEADER_KEYS.includes(key) &&
  (key !== 'players' || parseTypedNumber(withoutQuotes(withoutComment(value))) !== undefined);

/** Explains a line above the grid that is neither a header nor the title. */
export function whyIgnored(line: string, catalogue: Catalogue): string {
  const fault = readDressingLine(line) ?? readArtLine(line, catalogue);
  if (fault instanceof InputError)
    return fault.message.replace(/^./, (first) => first.toUpperCase());
  if (splitHeader(line)?.[0] === 'players') return 'Write "players: 2" for a level that needs two.';
  return `Keys are: ${ALL_KEYS.join(', ')}.`;
}

/** Gathers a level's header, a line at a time. */
export class Header {
  readonly signs: string[] = [];
  readonly definitions: Definition[] = [];
  readonly shapes: Point[][] = [];
  readonly dressing: Region[] = [];
  /** Symbols that stand for an empty cell. */
  readonly emptyAliases = new Set<string>();
  private settings: Partial<Level> = {};
  private corners = 0;

  constructor(private readonly catalogue: Catalogue) {}

  read(key: string, written: string): void {
    const value = TEXT_KEYS.includes(key) ? written : withoutQuotes(withoutComment(written));
    if (key === 'sign') this.signs.push(value);
    else if (value === '') return;
    else if (key === 'define') this.define(value);
    else if (key === 'shape') this.addShape(value);
    else if (key in this.settings) throw new InputError(`${key} is given twice.`);
    else if (key === 'theme') this.set({ theme: readChoice(key, value, THEMES) });
    else if (key === 'music') this.set({ music: readChoice(key, value, TUNES) });
    else if (key === 'par') this.set({ par: readPar(value) });
    else if (key === 'players') this.set({ players: readPlayers(value) });
    else this.set({ [key]: value });
  }

  /** Returns whether the line was dressing. */
  readDressing(line: string): boolean {
    const regions = readDressingLine(line);
    if (!Array.isArray(regions)) return false;
    checkRegionCount(this.dressing.push(...regions));
    return true;
  }

  /** Returns whether the line named art. A kind's last sheet is the one that counts. */
  readArt(line: string): boolean {
    const read = readArtLine(line, this.catalogue);
    if (!read || read instanceof InputError) return false;
    const { sprites = [] } = this.settings;
    if (!('kind' in read)) this.set({ art: read });
    else this.set({ sprites: [...sprites.filter(({ kind }) => kind !== read.kind), read] });
    return true;
  }

  toLevel(): Level {
    const { signs, definitions, shapes, dressing } = this;
    return { ...BLANK_LEVEL, ...this.settings, signs, definitions, shapes, dressing };
  }

  private set(setting: Partial<Level>): void {
    this.settings = { ...this.settings, ...setting };
  }

  private define(text: string): void {
    const alias = readEmptyAlias(text);
    if (alias) this.emptyAliases.add(alias);
    else this.definitions.push(readDefinition(text, this.catalogue, this.definitions));
  }

  private addShape(text: string): void {
    const shape = readShape(text);
    this.corners += shape.length;
    checkCornerCount(this.corners);
    this.shapes.push(shape);
  }
}
