import type { Kind } from '../../level/catalogue.ts';
import { quote } from '../../level/input-error.ts';
import type { Point } from '../../level/level.ts';
import { LIMITS } from '../../level/limits.ts';
import { IMPORT_NOTES as NOTES } from '../../text/import-notes.ts';
import { Budget } from '../budget.ts';
import { add, centreOf, gapBetween, type Aabb } from '../geometry.ts';
import type { MappedItem } from '../guess/mapping.ts';
import type { Notes } from '../report.ts';
import { snap, type CellContent, type CellGrid } from './cell-grid.ts';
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
export function cellsOf(box: Aabb, blueprint: Kind, { width, height }: CellGrid): Point[] {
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

/** A start or an exit is often drawn just past the edge of the map. */
function pullInside(box: Aabb, { bounds }: CellGrid): Aabb {
  if (gapBetween(box, bounds) > Math.max(...REACH)) return box;
  const left = Math.min(Math.max(box.left, 0), bounds.right - 1);
  const top = Math.min(Math.max(box.top, 0), bounds.bottom - 1);
  const right = Math.max(Math.min(box.right, bounds.right), box.right < 1 ? 1 : left);
  const bottom = Math.max(Math.min(box.bottom, bounds.bottom), box.bottom < 1 ? 1 : top);
  return { left, top, right, bottom };
}

/** Where else a thing may go: near its cell, or higher up in a zone that reaches into the ground. */
function* alternativesTo(home: Point, box: Aabb): Generator<Point> {
  for (let y = home.y - 1; y >= Math.max(box.top, 0); y--) yield { x: home.x, y };
  for (const by of NUDGES) yield add(home, by);
}

interface PlacedThings {
  /** Their texts, in reading order. */
  readonly signs: string[];
  readonly start: Point | undefined;
  readonly goals: readonly Point[];
}

/** Puts everything that is not terrain in a free cell. */
export function placeThings(
  things: readonly MappedItem[],
  grid: CellGrid,
  symbols: SymbolTable,
  notes: Notes,
): PlacedThings {
  const signs: (Point & { text: string })[] = [];
  const budget = new Budget(LIMITS.things, 'things besides terrain');
  let start: Point | undefined;
  const goals: Point[] = [];

  const place = (
    { name, blueprint }: MappedItem,
    box: Aabb,
    content: CellContent,
  ): Point | string => {
    if (blueprint.role === 'start' && start) return NOTES.why.secondStart;
    if (!grid.overlaps(snap(box))) return NOTES.why.outside;
    const wanted = cellsOf(box, blueprint, grid);
    budget.spend(wanted.length);
    const free = wanted.filter((cell) => grid.isFree(cell));
    const home = homeOf(box, blueprint);
    if (blueprint.role === 'goal' && grid.at(home)?.blueprint === blueprint)
      return NOTES.why.sameCell;
    const first = free[0] ?? [...alternativesTo(home, box)].find((cell) => grid.isFree(cell));
    if (!first) return NOTES.why.noFreeCell;
    if (free.length === 0) notes.warn(NOTES.warnings.moved({ name: quote(name) }));
    for (const cell of [first, ...free]) grid.put(cell, content);
    if (blueprint.role === 'start') start = first;
    if (blueprint.role === 'goal') goals.push(first);
    return first;
  };

  for (const thing of [...things].sort((a, b) => precedence(b) - precedence(a))) {
    const { item, name, blueprint } = thing;
    const content = symbols.of(thing);
    for (const at of item.places) {
      const box = grid.rectInCells(item.box, at);
      const placed = place(thing, precedence(thing) < 0 ? box : pullInside(box, grid), content);
      if (typeof placed === 'string') notes.leaveOut(quote(name), placed);
      else if (blueprint.role === 'sign') signs.push({ ...placed, text: signTextOf(item) });
    }
  }
  signs.sort((a, b) => a.y - b.y || a.x - b.x);
  return { signs: signs.map(({ text }) => text), start, goals };
}
