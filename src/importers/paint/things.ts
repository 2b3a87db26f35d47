import { CATALOGUE } from '../../game/catalogue.ts';
import type { Kind } from '../../level/catalogue.ts';
import { quote } from '../../level/input-error.ts';
import type { Point } from '../../level/level.ts';
import { LIMITS } from '../../level/limits.ts';
import { Budget } from '../budget.ts';
import { add, centreOf, type Aabb } from '../geometry.ts';
import type { MappedItem } from '../guess/mapping.ts';
import type { Notes } from '../report.ts';
import { snap, type CellGrid, type CellContent } from './cell-grid.ts';
import { signTextOf, type SymbolTable } from './symbol-table.ts';

const REACH = [0, -1, 1, -2, 2];

/** Where a thing may move to when its cell is taken: nearest first, and up before down. */
const NUDGES = REACH.flatMap((x) => REACH.map((y) => ({ x, y }))).sort(
  (a, b) => Math.hypot(a.x, a.y + 0.1) - Math.hypot(b.x, b.y + 0.1),
);

/** When things want the same cell, those that a level cannot do without come first. */
const precedence = ({ blueprint }: MappedItem): number =>
  ['goal', 'start'].indexOf(blueprint.role ?? '');

/** A tall thing goes by its feet. A pickup floats, so it goes by its middle. */
function homeOf(box: Aabb, { group }: Kind): Point {
  const { x, y } = centreOf(box);
  return {
    x: Math.floor(x),
    y: Math.floor(group === 'pickup' ? y : Math.max(y, box.bottom - 0.5)),
  };
}

/** A bridge or a gate is as long as it was drawn. */
function cellsOf(box: Aabb, blueprint: Kind, { width, height }: CellGrid): Point[] {
  const home = homeOf(box, blueprint);
  const { left, top, right, bottom } = snap(box);
  const range = (from: number, to: number): number[] =>
    Array.from({ length: to - from }, (_, index) => from + index);
  if (blueprint.joins === 'row') {
    return range(Math.max(left, 0), Math.min(right, width)).map((x) => ({ ...home, x }));
  }
  if (blueprint.joins === 'column') {
    return range(Math.max(top, 0), Math.min(bottom, height)).map((y) => ({ ...home, y }));
  }
  return [home];
}

/** Puts everything that is not terrain in a free cell. Returns the signs' texts in reading order. */
export function placeThings(
  things: readonly MappedItem[],
  grid: CellGrid,
  symbols: SymbolTable,
  notes: Notes,
): string[] {
  const signs: (Point & { text: string })[] = [];
  const budget = new Budget(LIMITS.things, 'things besides terrain');
  let hasStart = false;

  const place = (
    { name, blueprint }: MappedItem,
    box: Aabb,
    content: CellContent,
  ): Point | string => {
    if (blueprint.role === 'start' && hasStart) return 'a level has only one start.';
    if (!grid.overlaps(snap(box))) return 'it is outside the map.';
    const wanted = cellsOf(box, blueprint, grid);
    budget.spend(wanted.length);
    const free = wanted.filter((cell) => grid.isFree(cell));
    const home = homeOf(box, blueprint);
    const first = free[0] ?? NUDGES.map((by) => add(home, by)).find((cell) => grid.isFree(cell));
    if (!first) return 'there is no free cell for it.';
    if (free.length === 0) notes.warn(`${quote(name)} was moved to the nearest free cell.`);
    for (const cell of [first, ...free]) grid.put(cell, content);
    hasStart ||= blueprint.role === 'start';
    return first;
  };

  for (const thing of [...things].sort((a, b) => precedence(b) - precedence(a))) {
    const { item, name, blueprint } = thing;
    const content = symbols.of(thing);
    for (const at of item.places) {
      const placed = place(thing, grid.rectInCells(item.box, at), content);
      if (typeof placed === 'string') notes.leaveOut(quote(name), placed);
      else if (blueprint.role === 'sign') signs.push({ ...placed, text: signTextOf(item) });
    }
  }
  if (!hasStart) placeStart(grid, notes);
  return signs.sort((a, b) => a.y - b.y || a.x - b.x).map(({ text }) => text);
}

/** The lowest floor in the first column that has one. */
function findFooting(grid: CellGrid): Point {
  let anywhere: Point | undefined;
  for (let x = 0; x < grid.width; x++) {
    for (let y = grid.height - 1; y >= 0; y--) {
      if (!grid.isFree({ x, y })) continue;
      if (grid.isFloor({ x, y: y + 1 })) return { x, y };
      anywhere ??= { x, y };
    }
  }
  return anywhere ?? { x: 0, y: 0 };
}

function placeStart(grid: CellGrid, notes: Notes): void {
  const cell = findFooting(grid);
  for (const blueprint of CATALOGUE.filter(({ role }) => role === 'start')) {
    grid.put(cell, { symbol: blueprint.symbol, blueprint });
  }
  notes.warn(`No start was found, so one was put in column ${cell.x + 1}, row ${cell.y + 1}.`);
}
