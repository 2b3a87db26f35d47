/** Turns the route of a platform or an enemy into a track, or into the fields of its kind. */
import { quote } from '../../level/input-error.ts';
import type { Point } from '../../level/level.ts';
import { IMPORT_NOTES as NOTES } from '../../text/import-notes.ts';
import { termFor } from '../../text/names.ts';
import { add, boundsOf, ORIGIN, shiftRect, sizeOf, type Polygon } from '../geometry.ts';
import type { MappedItem } from '../guess/mapping.ts';
import { blueprintNamed, normalise } from '../guess/meaning.ts';
import type { Notes } from '../report.ts';
import type { CellGrid } from './cell-grid.ts';
import { cellsOf } from './things.ts';

const LONGEST_TRACK = 1000;
const LONGEST_PATROL = 100;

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

/** The cells from `from` through each offset, with diagonal steps. Undefined if they are too many. */
function cellsAlong(from: Point, route: Polygon): Point[] | undefined {
  const cells: Point[] = [];
  let last = ORIGIN;
  for (const next of route) {
    const steps = Math.ceil(Math.max(Math.abs(next.x - last.x), Math.abs(next.y - last.y)));
    if (cells.length + steps > LONGEST_TRACK) return undefined;
    for (let step = 1; step <= steps; step++) {
      const [x, y] = [(next.x - last.x) * step, (next.y - last.y) * step];
      cells.push(
        add(from, { x: Math.round(last.x + x / steps), y: Math.round(last.y + y / steps) }),
      );
    }
    last = next;
  }
  return cells;
}

/** Draws a track from the middle of a rider along its route, unless something is in the way. */
function layTrack({ item, blueprint }: MappedItem, route: Polygon, grid: CellGrid): boolean {
  const own = cellsOf(grid.rectInCells(item.box, item.places[0] ?? ORIGIN), blueprint, grid);
  const [middle, track] = [own[Math.floor(own.length / 2)], blueprintNamed('track')];
  const isOwn = ({ x, y }: Point): boolean => own.some((cell) => cell.x === x && cell.y === y);
  const cells = middle && cellsAlong(middle, route)?.filter((cell) => !isOwn(cell));
  const hasRoom = (cell: Point): boolean => grid.isFree(cell) || grid.at(cell)?.blueprint === track;
  if (!track || !cells?.every(hasRoom)) return false;
  for (const cell of cells) grid.put(cell, { symbol: track.symbol, blueprint: track });
  return true;
}

/** A platform that goes straight across or up needs no track. */
function asPlatform(
  thing: MappedItem,
  route: Polygon,
  end: Point,
  grid: CellGrid,
  notes: Notes,
): MappedItem {
  const isUpright = Math.abs(end.y) > Math.abs(end.x);
  const along = isUpright ? { x: 0, y: end.y } : { x: end.x, y: 0 };
  if (!isStraight(route, along)) {
    if (layTrack(thing, route, grid)) return thing;
    notes.warn(NOTES.warnings.straightRoute({ name: quote(thing.name) }));
  }
  const blueprint = blueprintNamed(isUpright ? 'lift' : 'mover') ?? thing.blueprint;
  return withFields({ ...thing, blueprint }, { distance: isUpright ? -end.y : end.x });
}

/** It sets off towards the far end of its route, unless the map says which way it faces. */
function asPatrol(thing: MappedItem, route: Polygon, end: Point): MappedItem {
  const said = [...thing.item.properties].find(([name]) => /^(facing|dir(ection)?)$/i.test(name));
  const facing =
    /^(left|right)$/i.exec(said?.[1] ?? '')?.[0].toLowerCase() ?? (end.x > 0 ? 'right' : 'left');
  const { left, right } = boundsOf([ORIGIN, ...route]);
  const [ahead, behind] = facing === 'right' ? [right, -left] : [-left, right];
  return withFields(thing, {
    facing,
    ahead: Math.min(ahead, LONGEST_PATROL),
    behind: Math.min(behind, LONGEST_PATROL),
  });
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

  if (kind === 'mover' || kind === 'lift') return asPlatform(thing, route, end, grid, notes);
  if ('across' in fields) {
    // It flies to and fro through its cell, so its cell is the middle of the route.
    const half = { x: furthest.x / 2, y: furthest.y / 2 };
    const places = item.places.map((place) => add(place, half));
    const moved = { ...thing, item: { ...item, places } };
    return withFields(moved, { across: end.x, rise: -end.y, phase: 0 });
  }
  if (blueprint.group === 'machine' && 'phase' in fields) {
    // A saw is often drawn half sunk into the floor.
    const raised = {
      ...thing,
      item: { ...item, box: shiftRect(item.box, { x: 0, y: -sizeOf(item.box).height / 2 }) },
    };
    const laid = [thing, raised].find((rider) => layTrack(rider, route, grid));
    if (!laid) notes.leaveOut(NOTES.what.route({ name: quote(name) }), NOTES.why.noRoom);
    return laid ?? thing;
  }
  if ('ahead' in fields) return asPatrol(thing, route, end);
  const sets = 'facing' in fields;
  const why = sets
    ? NOTES.why.onlySetsOff({ kind: termFor(kind) })
    : NOTES.why.noRoute({ kind: termFor(kind) });
  notes.leaveOut(NOTES.what.route({ name: quote(name) }), why);
  return sets ? withFields(thing, { facing: end.x > 0 ? 'right' : 'left' }) : thing;
}
