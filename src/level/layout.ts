import type { Catalogue, Kind } from './catalogue.ts';
import { playKey } from './hash.ts';
import { legendOf, type Entry } from './legend.ts';
import { heightOf, widthOf, type Level } from './level.ts';

/** A thing and the cells it starts in. `x` and `y` are the top left one. */
export interface Placement<K extends Kind = Kind> extends Entry<K> {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** What a sign says. */
  readonly text: string;
}

/** A level sorted into terrain, which stays put, and things, which become entities. */
export interface Layout<K extends Kind = Kind> {
  readonly width: number;
  readonly height: number;
  readonly shapes: Level['shapes'];
  /** In reading order. */
  readonly placements: readonly Placement<K>[];
  tileAt(x: number, y: number): Entry<K> | undefined;
}

/** Water finds its way along a row of at most this many things. */
const LONGEST_FLOW = 32;

type Lookup<K extends Kind> = (x: number, y: number) => Entry<K> | undefined;

export function layOut<K extends Kind>(level: Level, catalogue: Catalogue<K>): Layout<K> {
  const width = widthOf(level);
  const height = heightOf(level);
  const legend = legendOf(level, catalogue);
  const entryAt: Lookup<K> = (x, y) => legend.get(level.rows[y]?.[x] ?? '');
  const tiles = Array<Entry<K> | undefined>(width * height).fill(undefined);
  const tileAt: Lookup<K> = (x, y) =>
    x >= 0 && x < width && y >= 0 && y < height ? tiles[y * width + x] : undefined;

  const placements: Placement<K>[] = [];
  const signs = level.signs.values();
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const entry = entryAt(x, y);
      if (!entry) continue;
      tiles[y * width + x] = entry.blueprint.tile ? entry : flowInto(x, y, tileAt, entryAt);
      const size = !entry.blueprint.tile && joinedSize(entry, x, y, entryAt);
      if (!size) continue;
      const text = entry.blueprint.role === 'sign' ? (signs.next().value ?? '') : '';
      placements.push({ ...entry, x, y, ...size, text });
    }
  }
  return { width, height, shapes: level.shapes, placements, tileAt };
}

/** A cell holds one symbol, so a coin is under water if there is water above it or on both sides. */
function flowInto<K extends Kind>(
  x: number,
  y: number,
  tileAt: Lookup<K>,
  entryAt: Lookup<K>,
): Entry<K> | undefined {
  const above = tileAt(x, y - 1);
  if (above?.blueprint.tile?.flows) return above;

  const beyondThings = (direction: number): Entry<K> | undefined => {
    for (let distance = 1; distance <= LONGEST_FLOW; distance++) {
      const entry = entryAt(x + direction * distance, y);
      if (!entry || entry.blueprint.tile) return entry;
    }
    return undefined;
  };
  const sides = [beyondThings(-1), beyondThings(1)];
  return sides.every(Boolean) ? sides.find((side) => side?.blueprint.tile?.flows) : undefined;
}

/** The size of the thing that starts in this cell, or nothing if the cell continues an earlier one. */
function joinedSize(
  entry: Entry,
  x: number,
  y: number,
  entryAt: Lookup<Kind>,
): { width: number; height: number } | undefined {
  const { joins } = entry.blueprint;
  if (!joins) return { width: 1, height: 1 };

  const continues = (offset: number): boolean => {
    const other = joins === 'row' ? entryAt(x + offset, y) : entryAt(x, y + offset);
    return other === entry || (other?.kind === entry.kind && playKey(other) === playKey(entry));
  };
  if (continues(-1)) return undefined;
  let length = 1;
  while (continues(length)) length++;
  return joins === 'row' ? { width: length, height: 1 } : { width: 1, height: length };
}
