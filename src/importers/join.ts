/** Makes one level of the rooms of a world. */
import { InputError, quote } from '../level/input-error.ts';
import type { Point } from '../level/level.ts';
import { IMPORT_NOTES as NOTES } from '../text/import-notes.ts';
import type { SourceArt } from './pictures/source-art.ts';
import { Budget, tileBudget } from './budget.ts';
import { add, boundsOf, cornersOf, gapBetween, shiftRect, type Aabb } from './geometry.ts';
import { isStartWord } from './guess/meaning.ts';
import { Notes } from './report.ts';
import { ownWordsOf, type ListedLevel, type SourceItem, type SourceLevel } from './source-level.ts';

export const MAX_ROOMS = 500;

/** In tiles, between the rooms of one depth and those of the next. */
const GAP = 2;

interface PlacedRoom {
  readonly name: string;
  readonly level: SourceLevel;
  readonly depth: number;
  readonly offset: Point;
  readonly area: Aabb;
  readonly ids: ReadonlySet<string | undefined>;
}

const hasStart = ({ items }: SourceLevel): boolean =>
  items.some((item) => ownWordsOf(item).some(isStartWord));

/** Whether several levels have a start of their own, and so are not rooms of one. */
export const areSeparate = (levels: readonly ListedLevel[]): boolean =>
  levels.length > MAX_ROOMS || readRooms(levels).filter(({ level }) => hasStart(level)).length > 1;

function readRooms(levels: readonly ListedLevel[]): PlacedRoom[] {
  new Budget(MAX_ROOMS, 'rooms').spend(levels.length);
  const tiles = tileBudget();
  return levels.flatMap(({ name, place, read }) => {
    if (!place) return [];
    const level = read();
    for (const { places } of level.items) tiles.spend(places.length);
    const [area, ids] = [shiftRect(level.bounds, place), level.items.map(({ id }) => id)];
    return { name, level, depth: place.depth, offset: place, area, ids: new Set(ids) };
  });
}

/** An LDtk entity may refer to one in another room. A Tiled object's id means nothing there. */
const refersTo = (from: PlacedRoom, to: PlacedRoom): boolean =>
  from.level.items.some(({ references = [] }) =>
    references.some(({ id }) => !from.ids.has(id) && to.ids.has(id)),
  );

const touches = (a: PlacedRoom, b: PlacedRoom): boolean =>
  a.depth === b.depth && gapBetween(a.area, b.area) === 0;

function connectedTo(first: PlacedRoom, rooms: readonly PlacedRoom[]): PlacedRoom[] {
  const linking = new Set(
    rooms.filter(({ level }) => level.items.some((it) => it.references?.[0])),
  );
  const reached = new Set([first]);
  for (const from of reached) {
    for (const to of rooms) {
      if (touches(from, to) || (linking.has(from) && refersTo(from, to))) reached.add(to);
    }
  }
  return [...reached];
}

const boundsOfRooms = (rooms: readonly PlacedRoom[]): Aabb =>
  boundsOf(rooms.flatMap(({ area }) => cornersOf(area)));

/** Rooms at another depth would overlap the first, so each depth goes under the last. */
function stackDepths(rooms: readonly PlacedRoom[], gap: number): PlacedRoom[] {
  const stacked: PlacedRoom[] = [];
  for (const depth of new Set(rooms.map((room) => room.depth))) {
    const layer = rooms.filter((room) => room.depth === depth);
    const y =
      stacked.length > 0 ? boundsOfRooms(stacked).bottom + gap - boundsOfRooms(layer).top : 0;
    for (const room of layer) {
      const [offset, area] = [add(room.offset, { x: 0, y }), shiftRect(room.area, { x: 0, y })];
      stacked.push({ ...room, offset, area });
    }
  }
  return stacked;
}

function itemsOf(room: PlacedRoom, rooms: readonly PlacedRoom[]): SourceItem[] {
  const inWorld = (id: string): string =>
    `${rooms.indexOf([room, ...rooms].find(({ ids }) => ids.has(id)) ?? room)}/${id}`;
  return room.level.items.map((item) => ({
    ...item,
    id: item.id && inWorld(item.id),
    references: item.references?.map((reference) => ({ ...reference, id: inWorld(reference.id) })),
    places: item.places.map((place) => add(place, room.offset)),
  }));
}

/** All the rooms' first layers come first, so that no room's backdrop covers its neighbour. */
function joinArt(rooms: readonly PlacedRoom[]): SourceArt {
  const layers = rooms.flatMap(({ level, offset }) =>
    level.art.layers.map(({ stamps, parallax, ...layer }, depth) => ({
      ...layer,
      depth,
      stamps: stamps.map((stamp) => ({ ...stamp, ...add(stamp, offset) })),
      parallax: parallax && { ...parallax, origin: add(parallax.origin, offset) },
    })),
  );
  const all = (key: 'pictureLayers' | 'missing' | 'faults'): string[] => [
    ...new Set(rooms.flatMap(({ level }) => level.art[key])),
  ];
  return {
    layers: layers.sort((a, b) => a.depth - b.depth),
    pictureLayers: all('pictureLayers'),
    missing: all('missing'),
    faults: all('faults'),
  };
}

/** Joins the rooms that can be got to from `from`, or else from the first that has a start. */
export function joinRooms(levels: readonly ListedLevel[], from?: ListedLevel): SourceLevel {
  const all = readRooms(levels);
  const first =
    all.find(({ name, level }) => (from ? name === from.name : hasStart(level))) ?? all[0];
  if (!first)
    throw new InputError('Its levels have no places in a world, so they cannot be joined.');

  const connected = connectedTo(first, all);
  const rooms = stackDepths(connected, GAP * first.level.tile.height);
  const notes = new Notes();
  for (const { what, why, count } of rooms.flatMap(({ level }) => level.leftOut)) {
    notes.leaveOut(what, why, count);
  }
  for (const { name } of all.filter((room) => !connected.includes(room))) {
    notes.leaveOut(
      NOTES.what.room({ name: quote(name) }),
      NOTES.why.unjoined({ name: quote(first.name) }),
    );
  }
  return {
    ...first.level,
    bounds: boundsOfRooms(rooms),
    rooms: rooms.map(({ area }) => area),
    items: rooms.flatMap((room) => itemsOf(room, rooms)),
    art: { ...joinArt(rooms), background: first.level.art.background },
    leftOut: notes.leftOut,
  };
}
