/** Finds the way that each platform or enemy travels, however the map gives it. */
import { parseDecimal } from '../../level/fields.ts';
import { quote } from '../../level/input-error.ts';
import type { Point } from '../../level/level.ts';
import { IMPORT_NOTES as NOTES } from '../../text/import-notes.ts';
import {
  add,
  boundsOf,
  centreOf,
  gapBetween,
  ORIGIN,
  rectOfSize,
  sizeOf,
  subtract,
  type Polygon,
} from '../geometry.ts';
import { gather } from '../gather.ts';
import { areaOfItem, centreOfItem, type SourceItem, type SourceLevel } from '../source-level.ts';
import { leaveOut, type ItemGuess, type KindOf } from './guess.ts';
import { linksOf, type ItemLink } from './links.ts';
import { blueprintNamed, isTerrain, normalise } from './meaning.ts';

/** In tiles. A line that ends this near to something may be its route. */
const NEAR = 1;
/** In tiles. A rectangle this long is where a thing goes, and not its size. */
const LONGEST_BODY = { small: 2.5, platform: 8 };
/** A `distance` any longer than this is in pixels. */
const LONGEST_IN_TILES = 24;
const DISTANCE = /^(distance|(patrol|move|walk)(distance|range|width))$/;
const PLATFORM_WIDTH = 3;
const MAX_LOOSE_LINES = 1000;

function travels(kind: string | undefined): boolean {
  const { group, fields = {} } = blueprintNamed(kind) ?? {};
  return group === 'enemy' || ('speed' in fields && 'phase' in fields);
}

/** The corners of a line or a polygon, or the middle of anything else, in the map's pixels. */
function waypointsOf(item: SourceItem): Polygon {
  const [place = ORIGIN] = item.places;
  const [outline = []] = item.outlines;
  const isPolygon = !item.tile && outline.length !== 4;
  const corners = item.line ?? (isPolygon ? [...outline, ...outline.slice(0, 1)] : undefined);
  return corners?.map((corner) => add(corner, place)) ?? [centreOfItem(item)];
}

/** Starts an item at the first of these points, with its middle there, and sends it to the rest. */
function putOn(item: SourceItem, [first = ORIGIN, ...rest]: Polygon, box = item.box): SourceItem {
  const route = rest.map((point) => subtract(point, first));
  return { ...item, box, places: [subtract(first, centreOf(box))], route };
}

/** An item at either end of a line stays where it was drawn. */
function follow(item: SourceItem, points: Polygon, near: number): SourceItem {
  if (points.length === 1) return putOn(item, [centreOfItem(item), ...points]);
  const gapTo = ([end = ORIGIN]: Polygon): number => gapBetween(areaOfItem(item), boundsOf([end]));
  const [way = points] = [points, [...points].reverse()].sort((a, b) => gapTo(a) - gapTo(b));
  const moved = putOn(item, way);
  return gapTo(way) <= near ? { ...moved, places: item.places } : moved;
}

/** Something that was drawn as a line, or as a long rectangle, goes along it. */
function alongItself(item: SourceItem, isSmall: boolean, tile: number): SourceItem | undefined {
  const body = rectOfSize((isSmall ? 1 : PLATFORM_WIDTH) * tile, tile);
  if (item.line) return putOn(item, waypointsOf(item), body);
  const area = areaOfItem(item);
  const { width, height } = sizeOf(area);
  const { x, y } = centreOf(area);
  const longest = isSmall
    ? LONGEST_BODY.small * Math.max(height, tile)
    : LONGEST_BODY.platform * tile;
  if (item.tile) return undefined;
  if (width > longest) {
    const [half, level] = [sizeOf(body).width / 2, isSmall ? area.bottom - tile / 2 : y];
    const ends = [area.left + half, area.right - half].map((end) => ({ x: end, y: level }));
    return putOn(item, ends, body);
  }
  const isShaft = height > LONGEST_BODY.small * Math.max(width, tile);
  const ends = [area.bottom, area.top].map((end) => ({ x, y: end }));
  return isShaft ? putOn(item, ends, body) : undefined;
}

const saysVertical = ([name, value]: readonly [string, string]): boolean =>
  /vertical.*=true$|=vertical$/i.test(`${name}=${value}`);

/** Properties such as `endX` or `moveY` give the far end, and `boundary_left` the limits, in pixels. */
function byProperties(guess: ItemGuess, { bounds, tile }: SourceLevel): ItemGuess | undefined {
  const { item } = guess;
  const used = [...guess.used];
  const read = (pattern: string): number | undefined => {
    const name = [...item.properties.keys()].find((it) => normalise(it).match(`^(${pattern})$`));
    if (name) used.push(name);
    return parseDecimal(item.properties.get(name ?? '') ?? '');
  };
  const area = areaOfItem(item);
  const { width, height } = sizeOf(area);
  const centre = centreOf(area);
  const [left, right] = [read('boundaryleft|minx'), read('boundaryright|maxx')];
  // Those who write these two count up from the bottom of the map.
  const [top, bottom] = [read('boundarytop'), read('boundarybottom')];
  const moveOn = (axis: keyof Point, from: number): number =>
    read(`(move|offset|distance|travel)${axis}`) ??
    (read(`(end|to|target|dest)${axis}`) ?? from) - from;

  let way = [centre, add(centre, { x: moveOn('x', area.left), y: moveOn('y', area.top) })];
  if (left !== undefined && right !== undefined && left <= centre.x && centre.x <= right) {
    way = [left + width / 2, right - width / 2].map((x) => ({ ...centre, x }));
  } else if (top !== undefined && bottom !== undefined) {
    way = [bottom + height / 2, top - height / 2].map((up) => ({
      ...centre,
      y: bounds.bottom - up,
    }));
  }
  // These two count in tiles, to either side of where it is.
  const [back, forth] = [read('offneg|offsetneg'), read('offpos|offsetpos')];
  if (back !== undefined && forth !== undefined) {
    const isUpright = [...item.properties].some(saysVertical);
    used.push(...[...item.properties.keys()].filter((name) => /vertical/i.test(name)));
    way = [-back, forth].map((tiles) =>
      add(centre, isUpright ? { x: 0, y: tiles * tile.height } : { x: tiles * tile.width, y: 0 }),
    );
  }
  const [named = '', written] =
    [...item.properties].find(([name]) => DISTANCE.test(normalise(name))) ?? [];
  const distance = Number(written);
  if (Math.abs(distance) >= Math.max(2 * tile.width, LONGEST_IN_TILES)) {
    const isUpright = guess.kind === 'lift' || [...item.properties].some(saysVertical);
    way = [centre, add(centre, isUpright ? { x: 0, y: -distance } : { x: distance, y: 0 })];
    used.push(named);
  }
  const moves = Object.values(sizeOf(boundsOf(way))).some((side) => side > 0);
  const { fields = {}, kind } = blueprintNamed(guess.kind) ?? {};
  const startsMidway = 'ahead' in fields || kind === 'saw';
  return moves
    ? { ...guess, item: putOn(item, startsMidway ? [centre, ...way] : way), used }
    : undefined;
}

/** Gives `route` to whatever travels, and leaves out the lines and points that gave it. */
export function findRoutes(
  guesses: readonly ItemGuess[],
  source: SourceLevel,
  kindOf: KindOf,
): ItemGuess[] {
  const { tile } = source;
  const near = NEAR * tile.width;
  const hasOwnKind = ({ clues, kind }: ItemGuess): boolean =>
    kind === 'zip-line' ||
    (clues[0]?.source === 'word' && kind !== 'track' && blueprintNamed(kind) !== undefined);
  const looseLines = guesses
    .filter((it) => it.item.line && !hasOwnKind(it))
    .filter((it) => !isTerrain(it.kind) || !it.clues.some(({ sense }) => sense === 'collision'))
    .slice(0, MAX_LOOSE_LINES);
  const links = new Map<ItemGuess, ItemLink[]>();
  for (const link of linksOf(guesses)) if (!hasOwnKind(link.to)) gather(links, link.from, link);
  const travellers = new Map<ItemGuess, string>();

  const route = (guess: ItemGuess): ItemGuess => {
    const { item, name } = guess;
    const isEnemy = blueprintNamed(kindOf(guess))?.group === 'enemy';
    const linked = links.get(guess) ?? [];
    // An enemy stands on a line that is ground, and does not follow it.
    const line = looseLines.find(
      (it) =>
        !item.line &&
        !(isEnemy && isTerrain(it.kind)) &&
        gapBetween(areaOfItem(it.item), areaOfItem(item)) <= near / 2,
    );
    const guides = linked.length > 0 ? linked.map(({ to }) => to) : [line ?? []].flat();
    if (guides.length === 0) {
      const drawn = alongItself(item, blueprintNamed(kindOf(guess))?.joins !== 'row', tile.width);
      return byProperties(guess, source) ?? { ...guess, item: drawn ?? item };
    }
    for (const guide of guides) travellers.set(guide, name);
    const points = guides.flatMap((guide) => waypointsOf(guide.item));
    const used = [...guess.used, ...linked.map(({ property }) => property)];
    return { ...guess, item: follow(item, points, near), used };
  };

  const routed = guesses.map((it) =>
    it.item.source === 'object' && !it.item.route && travels(kindOf(it)) ? route(it) : it,
  );
  return guesses.map((guess, index) => {
    const traveller = travellers.get(guess);
    if (traveller === undefined) return routed[index] ?? guess;
    return leaveOut(guess, NOTES.why.route({ name: quote(traveller) }));
  });
}
