import type { Catalogue, Kind } from './catalogue.ts';
import { flowIn, type Lookup } from './flows.ts';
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

/** Gives every placement one hidden class. Made by spreading, each has its own, which slows every system. */
export function placement<K extends Kind>(place: Placement<K>): Placement<K> {
  const { symbol, kind, blueprint, fields, x, y, width, height, text } = place;
  return { symbol, kind, blueprint, fields, x, y, width, height, text };
}

/** A level sorted into terrain, which stays put, and things, which become entities. */
export interface Layout<K extends Kind = Kind> {
  readonly width: number;
  readonly height: number;
  readonly shapes: Level['shapes'];
  /** In reading order. */
  readonly placements: readonly Placement<K>[];
  /** The kinds of terrain that appear. */
  readonly tileKinds: ReadonlySet<K>;
  /** Whatever was typed in a cell. */
  readonly entryAt: Lookup<K>;
  /** Its terrain, or in a thing's cell the water or wind that the thing is in. */
  readonly tileAt: Lookup<K>;
  /** Its water or wind, which may share it with other terrain. */
  readonly flowAt: Lookup<K>;
}

export function layOut<K extends Kind>(level: Level, catalogue: Catalogue<K>): Layout<K> {
  const width = widthOf(level);
  const height = heightOf(level);
  const legend = legendOf(level, catalogue);
  const entryAt: Lookup<K> = (x, y) => legend.get(level.rows[y]?.[x] ?? '');
  const flows = Array<Entry<K> | undefined>(width * height).fill(undefined);
  const tiles = flows.slice();
  const lookupIn =
    (cells: typeof tiles): Lookup<K> =>
    (x, y) =>
      x >= 0 && x < width && y >= 0 && y < height ? cells[y * width + x] : undefined;
  const [tileAt, flowAt] = [lookupIn(tiles), lookupIn(flows)];

  const placements: Placement<K>[] = [];
  const tileKinds = new Set<K>();
  const signs = level.signs.values();
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const entry = entryAt(x, y);
      if (!entry) continue;
      flows[y * width + x] = flowIn(x, y, entryAt, tileAt(x, y - 1));
      tiles[y * width + x] = entry.blueprint.tile ? entry : flowAt(x, y);
      if (entry.blueprint.tile) tileKinds.add(entry.blueprint);
      const size = !entry.blueprint.tile && joinedSize(entry, x, y, entryAt);
      if (!size) continue;
      const text = entry.blueprint.role === 'sign' ? (signs.next().value ?? '') : '';
      placements.push(placement({ ...entry, x, y, ...size, text }));
    }
  }
  return {
    width,
    height,
    shapes: level.shapes,
    placements: carry(placements, level),
    tileKinds,
    entryAt,
    tileAt,
    flowAt,
  };
}

function carry<K extends Kind>(placements: Placement<K>[], { carried }: Level): Placement<K>[] {
  const start = carried && placements.find(({ blueprint }) => blueprint.role === 'start');
  if (!start) return placements;
  return placements.map((place) =>
    carried.some(({ x, y }) => x === place.x && y === place.y)
      ? placement({ ...place, x: start.x, y: start.y })
      : place,
  );
}

/** Whether two cells play alike, and so can be parts of one thing. */
export const isAlike = (entry: Entry, other: Entry | undefined): boolean =>
  other === entry || (other?.kind === entry.kind && playKey(other) === playKey(entry));

/** The size of the thing that starts in this cell, or nothing if the cell continues an earlier one. */
function joinedSize(
  entry: Entry,
  x: number,
  y: number,
  entryAt: Lookup<Kind>,
): { width: number; height: number } | undefined {
  const { joins } = entry.blueprint;
  if (!joins) return { width: 1, height: 1 };

  const continues = (offset: number): boolean =>
    isAlike(entry, joins === 'row' ? entryAt(x + offset, y) : entryAt(x, y + offset));
  if (continues(-1)) return undefined;
  let length = 1;
  while (continues(length)) length++;
  return joins === 'row' ? { width: length, height: 1 } : { width: 1, height: length };
}
