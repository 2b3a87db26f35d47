import type { Catalogue, Kind } from './catalogue.ts';
import { InputError } from './input-error.ts';
import { legendOf } from './legend.ts';
import { heightOf, widthOf, type Level } from './level.ts';
import { LIMITS, withCommas } from './limits.ts';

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

/** How many cells each kind takes, for the kinds that appear. */
export function countKinds(level: Level, catalogue: Catalogue): Record<string, number> {
  const legend = legendOf(level, catalogue);
  const counts: Record<string, number> = {};
  for (const row of level.rows) {
    for (const symbol of row) {
      const kind = legend.get(symbol)?.kind;
      if (kind) counts[kind] = (counts[kind] ?? 0) + 1;
    }
  }
  return counts;
}

/** Throws if the level cannot be played, and returns warnings about one that can. */
export function checkLevel(level: Level, catalogue: Catalogue): string[] {
  checkSize(widthOf(level), heightOf(level));
  checkCornerCount(level.shapes.flat().length);

  const counts = countKinds(level, catalogue);
  const total = (kinds: Catalogue): number =>
    kinds.reduce((sum, { kind }) => sum + (counts[kind] ?? 0), 0);
  const role = (wanted: Kind['role']): [count: number, name: string] => {
    const kinds = catalogue.filter((kind) => kind.role === wanted);
    return [total(kinds), kinds.map(({ kind, symbol }) => `${kind} ${symbol}`).join(' or ')];
  };
  const things = total(catalogue.filter(({ tile, group }) => !tile && group !== 'terrain'));
  checkLimit(things, LIMITS.things, 'things besides terrain');
  const blocks = total(catalogue.filter(({ tile, group }) => !tile && group === 'terrain'));
  checkLimit(blocks, LIMITS.things, 'blocks that crumble or keep the beat');

  const [starts, start] = role('start');
  if (starts !== 1)
    throw new InputError(`The level needs one ${start}, and has ${starts || 'none'}.`);

  const warnings: string[] = [];
  const [goals, goal] = role('goal');
  if (goals === 0) warnings.push(`The level has no ${goal}, so it cannot be won.`);
  const [signs, sign] = role('sign');
  if (signs !== level.signs.length) {
    warnings.push(`Each ${sign} takes one "sign:" line: found ${signs} and ${level.signs.length}.`);
  }
  return warnings;
}
