/** Turns the route of a platform or an enemy into the fields of its kind. */
import { quote } from '../../level/input-error.ts';
import type { Point } from '../../level/level.ts';
import { add, ORIGIN, type Polygon } from '../geometry.ts';
import type { MappedItem } from '../guess/mapping.ts';
import { blueprintNamed, normalise } from '../guess/meaning.ts';
import type { Notes } from '../report.ts';
import type { CellGrid } from './cell-grid.ts';

const lengthOf = ({ x, y }: Point): number => Math.hypot(x, y);
const toTenths = (value: number): number => Math.round(value * 10) / 10 + 0;

/** Their own values win over those that a route gives. */
function withFields(thing: MappedItem, fields: Record<string, number | string>): MappedItem {
  const { item } = thing;
  const theirs = [...item.properties].filter(([name]) => !thing.used.includes(name));
  const taken = new Set(theirs.map(([name]) => normalise(name)));
  const added = Object.entries(fields)
    .filter(([name]) => !taken.has(name))
    .map(([name, value]) => [name, String(value)] as const);
  return { ...thing, used: [], item: { ...item, properties: new Map([...theirs, ...added]) } };
}

const isStraight = (route: Polygon, end: Point): boolean =>
  route.every(({ x, y }) => Math.abs(x * end.y - y * end.x) <= 0.5 * lengthOf(end));

function asPlatform(thing: MappedItem, route: Polygon, end: Point, notes: Notes): MappedItem {
  const isUpright = Math.abs(end.y) > Math.abs(end.x);
  const along = isUpright ? { x: 0, y: end.y } : { x: end.x, y: 0 };
  if (!isStraight(route, along)) {
    notes.warn(`${quote(thing.name)} goes straight to and fro, and not along all of its route.`);
  }
  const blueprint = blueprintNamed(isUpright ? 'lift' : 'mover') ?? thing.blueprint;
  return withFields({ ...thing, blueprint }, { distance: isUpright ? -end.y : end.x });
}

export function applyRoute(thing: MappedItem, grid: CellGrid, notes: Notes): MappedItem {
  const { item, name, blueprint } = thing;
  if (!item.route) return thing;
  const inCells = (offset: Point): Point => {
    const { x, y } = grid.offsetInCells(offset);
    return { x: toTenths(x), y: toTenths(y) };
  };
  const furthest = [...item.route].sort((a, b) => lengthOf(b) - lengthOf(a))[0] ?? ORIGIN;
  const [route, end] = [item.route.map(inCells), inCells(furthest)];
  const { fields, kind } = blueprint;

  if (kind === 'mover' || kind === 'lift') return asPlatform(thing, route, end, notes);
  if ('across' in fields) {
    // It flies to and fro through its cell, so its cell is the middle of the route.
    const half = { x: furthest.x / 2, y: furthest.y / 2 };
    const places = item.places.map((place) => add(place, half));
    const moved = { ...thing, item: { ...item, places } };
    return withFields(moved, { across: end.x, rise: -end.y, phase: 0 });
  }
  const sets = 'facing' in fields;
  const why = sets
    ? `a ${kind} sets off that way, and turns at walls and edges.`
    : `${kind} has none.`;
  notes.leaveOut(`the route of ${quote(name)}`, why);
  return sets ? withFields(thing, { facing: end.x > 0 ? 'right' : 'left' }) : thing;
}
