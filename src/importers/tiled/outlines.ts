/** The polygons that Tiled's objects and tiles cover, in pixels. */
import type { Point } from '../../level/level.ts';
import { add, cornersOf, edgesOf, rectOfSize, rotate, type Polygon } from '../geometry.ts';
import type { TileUse } from './external-files.ts';
import type { MapObject } from './schema.ts';

export interface PixelSize {
  readonly width: number;
  readonly height: number;
}

export interface ItemGeometry {
  /** Round the picture. */
  readonly frame: Polygon;
  readonly outlines: readonly Polygon[];
}

/** A multiple of four, so that a round shape reaches all the sides of its box. */
const ROUND_CORNERS = 24;
/** In tiles. A line has no area, and the hero needs some to stand on. */
const LINE_THICKNESS = 0.25;

export const mapGeometry = (
  { frame, outlines }: ItemGeometry,
  move: (at: Point) => Point,
): ItemGeometry => ({
  frame: frame.map(move),
  outlines: outlines.map((outline) => outline.map(move)),
});

/** A box with rounded corners: an ellipse when the radii are half of its sides. */
function rounded({ width, height }: PixelSize, radius: Point): Polygon {
  const steps = ROUND_CORNERS / 4;
  return cornersOf(rectOfSize(width - 2 * radius.x, height - 2 * radius.y)).flatMap((hub, corner) =>
    Array.from({ length: steps + 1 }, (_, step) => {
      const { x, y } = rotate({ x: -1, y: 0 }, 90 * (corner + step / steps));
      return add(hub, { x: (1 + x) * radius.x, y: (1 + y) * radius.y });
    }),
  );
}

/** A line that ends where it began is a polygon. Any other becomes a strip that hangs under it. */
function thicken(line: Polygon, thickness: number): Polygon[] {
  const edges = edgesOf(line);
  const [last, first] = edges.pop() ?? [];
  if (line.length > 3 && last?.x === first?.x && last?.y === first?.y) return [line.slice(1)];
  return edges.map(([from, to]) => {
    const isSteep = Math.abs(to.y - from.y) > 2 * Math.abs(to.x - from.x);
    const depth = isSteep ? { x: thickness, y: 0 } : { x: 0, y: thickness };
    return [from, to, add(to, depth), add(from, depth)];
  });
}

function unrotatedOutlines(object: MapObject, grid: PixelSize): Polygon[] {
  const { width = 0, height = 0, polygon, polyline } = object;
  if (polygon) return [polygon];
  if (polyline) return thicken(polyline, grid.height * LINE_THICKNESS);
  if (object.ellipse) return [rounded({ width, height }, { x: width / 2, y: height / 2 })];
  const radius = Math.min(width, height) / 2;
  if (object.capsule) return [rounded({ width, height }, { x: radius, y: radius })];
  return [cornersOf(rectOfSize(width, height))];
}

/** An object that is not a tile, relative to its position. */
export function shapeGeometry(object: MapObject, grid: PixelSize): ItemGeometry {
  const outlines = unrotatedOutlines(object, grid);
  const geometry = { frame: object.polyline ?? outlines.flat(), outlines };
  return mapGeometry(geometry, (at) => rotate(at, object.rotation ?? 0));
}

export function naturalSize({ tile, tileset }: TileUse): PixelSize {
  return {
    width: tile?.width || tile?.imagewidth || tileset.tilewidth || 1,
    height: tile?.height || tile?.imageheight || tileset.tileheight || 1,
  };
}

/** Points in a tile's collision editor are markers, not colliders. */
export const collidersOf = ({ tile }: TileUse): MapObject[] =>
  (tile?.objectgroup?.objects ?? []).filter(
    ({ polygon, polyline, width, height }) => polygon ?? polyline ?? (width && height),
  );

/**
 * A tile drawn at `size`, relative to `anchor`: a point of the picture, from (0, 0) at its top left
 * to (1, 1). Without collision shapes of its own, the whole tile is its outline.
 */
export function tileGeometry(
  use: TileUse,
  size: PixelSize,
  anchor: Point,
  grid: PixelSize,
): ItemGeometry {
  const natural = naturalSize(use);
  const frame = cornersOf(rectOfSize(natural.width, natural.height));
  const colliders = collidersOf(use).flatMap((object) => {
    const position = { x: object.x ?? 0, y: object.y ?? 0 };
    return mapGeometry(shapeGeometry(object, grid), (at) => add(at, position)).outlines;
  });

  const { flips, tileset } = use;
  const [across, down] = [size.width / natural.width, size.height / natural.height];
  const fit = Math.min(across, down);
  const keepsAspect = tileset.fillmode === 'preserve-aspect-fit' && fit > 0;
  const fill = keepsAspect ? { x: fit / across, y: fit / down } : { x: 1, y: 1 };
  const [width, height] = flips.diagonal ? [size.height, size.width] : [size.width, size.height];
  const offset = {
    x: (tileset.tileoffset.x * size.width) / natural.width,
    y: (tileset.tileoffset.y * size.height) / natural.height,
  };
  return mapGeometry({ frame, outlines: colliders.length > 0 ? colliders : [frame] }, (at) => {
    let x = 0.5 + (at.x / natural.width - 0.5) * fill.x;
    let y = 0.5 + (at.y / natural.height - 0.5) * fill.y;
    if (flips.diagonal) [x, y] = [y, x];
    if (flips.x) x = 1 - x;
    if (flips.y) y = 1 - y;
    return add(offset, { x: (x - anchor.x) * width, y: (y - anchor.y) * height });
  });
}

/** Which point of a tile object's picture is at the object's position. */
export function anchorOf(alignment: string): Point {
  if (alignment === 'unspecified') return { x: 0, y: 1 };
  const along = (near: string, far: string): number => {
    if (alignment.includes(near)) return 0;
    return alignment.includes(far) ? 1 : 0.5;
  };
  return { x: along('left', 'right'), y: along('top', 'bottom') };
}
