import type { Catalogue, Kind } from './catalogue.ts';
import { defaultsOf } from './fields.ts';
import { InputError } from './input-error.ts';
import { legendOf, type Entry } from './legend.ts';
import { heightOf, widthOf, type Level } from './level.ts';
import { LIMITS, withCommas } from './limits.ts';

/** A field and its value, in which two things must agree. */
export interface Match {
  readonly field: string;
  readonly value: string;
}

export type WarningCause =
  | { readonly type: 'no-goal' | 'signs' }
  | {
      readonly type: 'unworked';
      readonly kind: string;
      readonly wanted: readonly string[];
      readonly match?: Match;
    }
  | { readonly type: 'unpaired'; readonly kind: string; readonly match: Match };

interface LevelWarning {
  /** In English, and in the terms of the file. */
  readonly message: string;
  /** For those who word it otherwise. */
  readonly cause: WarningCause;
  /** Of the cells that it is about. */
  readonly symbols: readonly string[];
}

function checkLimit(count: number, limit: number, what: string): void {
  if (count > limit) {
    throw new InputError(`The level has more than the limit of ${withCommas(limit)} ${what}.`);
  }
}

export function checkSize(columns: number, rows: number): void {
  checkLimit(columns, LIMITS.columns, 'columns');
  checkLimit(rows, LIMITS.rows, 'rows');
}

export function checkCornerCount(corners: number): void {
  checkLimit(corners, LIMITS.corners, 'corners in its shapes');
}

export function checkRegionCount(regions: number): void {
  checkLimit(regions, LIMITS.regions, 'places in its dressing');
}

/** How many cells each entry of the legend takes, for the entries that appear. */
function countEntries(level: Level, catalogue: Catalogue): Map<Entry, number> {
  const legend = legendOf(level, catalogue);
  const counts = new Map<Entry, number>();
  for (const row of level.rows) {
    for (const symbol of row) {
      const entry = legend.get(symbol);
      if (entry) counts.set(entry, (counts.get(entry) ?? 0) + 1);
    }
  }
  return counts;
}

/** An entry, and what it holds. */
function withHeld(entry: Entry, catalogue: Catalogue): Entry[] {
  const { holds } = entry.blueprint;
  const held = holds && catalogue.find(({ kind }) => kind === entry.fields[holds]);
  if (!held) return [entry];
  return [entry, { ...entry, kind: held.kind, blueprint: held, fields: defaultsOf(held.fields) }];
}

/** How many cells each kind takes or is held in, for the kinds that appear. */
export function countKinds(level: Level, catalogue: Catalogue): Record<string, number> {
  const counts: Record<string, number> = {};
  for (const [entry, cells] of countEntries(level, catalogue)) {
    for (const { kind } of withHeld(entry, catalogue)) counts[kind] = (counts[kind] ?? 0) + cells;
  }
  return counts;
}

const nameAny = (kinds: readonly Pick<Kind, 'kind' | 'symbol'>[]): string =>
  kinds.map(({ kind, symbol }) => `${kind} ${symbol}`).join(' or ');

/** Warns of a machine that none of the level's other entries can work. */
function checkWorked(
  machine: Entry,
  entries: readonly Entry[],
  catalogue: Catalogue,
): LevelWarning[] {
  if (!machine.blueprint.workedBy) return [];
  const { kinds, sharing } = machine.blueprint.workedBy;
  const [spec, value] = [machine.blueprint.fields[sharing ?? ''], machine.fields[sharing ?? '']];
  if (value === 'none' && spec?.default === 'none') return [];
  const works = ({ kind, fields, blueprint }: Entry): boolean =>
    kinds.includes(kind)
      ? !sharing || fields[sharing] === value
      : sharing === 'channel' && !!blueprint.channels?.includes(String(value));
  if (entries.some(works)) return [];

  const wanted = nameAny(catalogue.filter(({ kind }) => kinds.includes(kind)));
  // A maker who has made no such choice, and has no such thing, need not hear of it.
  const isPlain =
    spec?.type === 'choice' &&
    value === spec.default &&
    !entries.some(({ kind }) => kinds.includes(kind));
  const match = sharing && !isPlain ? { field: sharing, value: String(value) } : undefined;
  const matching = match ? ` with ${sharing}=${value}` : '';
  const message = `The level has no ${wanted}${matching} to work its ${nameAny([machine])}.`;
  return [
    {
      message,
      cause: { type: 'unworked', kind: machine.kind, wanted: kinds, match },
      symbols: [machine.symbol],
    },
  ];
}

/** Warns of each thing that comes in twos, and is left without a partner. */
function checkPairs(counts: readonly (readonly [Entry, number])[]): LevelWarning[] {
  const groups = new Map<string, { total: number; symbols: string[]; cause: WarningCause }>();
  for (const [{ symbol, blueprint, fields }, cells] of counts) {
    if (!blueprint.pairedBy) continue;
    const match = { field: blueprint.pairedBy, value: String(fields[blueprint.pairedBy]) };
    const cause = { type: 'unpaired', kind: blueprint.kind, match } as const;
    const name = `${nameAny([blueprint])} with ${match.field}=${match.value}`;
    const { total = 0, symbols = [] } = groups.get(name) ?? {};
    groups.set(name, { total: total + cells, symbols: [...symbols, symbol], cause });
  }
  return [...groups]
    .filter(([, { total }]) => total % 2 === 1)
    .map(([name, { symbols, cause }]) => ({
      message: `The last ${name} has no partner: they come in twos.`,
      cause,
      symbols,
    }));
}

/** Throws if the level cannot be played, and returns warnings about one that can. */
export const checkLevel = (level: Level, catalogue: Catalogue): string[] =>
  warningsOf(level, catalogue).map(({ message }) => message);

export function warningsOf(level: Level, catalogue: Catalogue): LevelWarning[] {
  checkSize(widthOf(level), heightOf(level));
  checkCornerCount(level.shapes.flat().length);
  checkRegionCount(level.dressing.length);

  const counts = [...countEntries(level, catalogue)];
  const total = (kinds: Catalogue): number =>
    counts.reduce((sum, [entry, cells]) => sum + (kinds.includes(entry.blueprint) ? cells : 0), 0);
  const role = (wanted: Kind['role']): [count: number, name: string] => {
    const kinds = catalogue.filter((kind) => kind.role === wanted);
    return [total(kinds), nameAny(kinds.slice(0, 1))];
  };
  const things = total(catalogue.filter(({ tile, group }) => !tile && group !== 'terrain'));
  checkLimit(things, LIMITS.things, 'things besides terrain');
  const blocks = total(catalogue.filter(({ tile, group }) => !tile && group === 'terrain'));
  checkLimit(blocks, LIMITS.things, 'blocks that crumble, break, carry or keep the beat');

  const [starts, start] = role('start');
  if (starts !== 1)
    throw new InputError(`The level needs one ${start}, and has ${starts || 'none'}.`);

  const warnings: LevelWarning[] = [];
  const [goals, goal] = role('goal');
  if (goals === 0) {
    warnings.push({
      message: `The level has no ${goal}, so it cannot be won.`,
      cause: { type: 'no-goal' },
      symbols: [],
    });
  }
  const entries = counts.flatMap(([entry]) => withHeld(entry, catalogue));
  const [signs, sign] = role('sign');
  if (signs !== level.signs.length) {
    warnings.push({
      message: `Each ${sign} takes one "sign:" line: found ${signs} and ${level.signs.length}.`,
      cause: { type: 'signs' },
      symbols: entries.filter((it) => it.blueprint.role === 'sign').map(({ symbol }) => symbol),
    });
  }
  return [
    ...warnings,
    ...entries.flatMap((entry) => checkWorked(entry, entries, catalogue)),
    ...checkPairs(counts),
  ];
}
