/** The parts of Tiled's JSON format that an import uses. */
import * as v from 'valibot';
import { Count, Counts, Pixels, Size } from '../document.ts';

const Text = v.optional(v.string());
const Flag = v.optional(
  v.union([
    v.boolean(),
    v.pipe(
      v.number(),
      v.transform((flag) => flag !== 0),
    ),
  ]),
);
const Point = v.object({ x: v.optional(Pixels, 0), y: v.optional(Pixels, 0) });

/** Before Tiled 1.2, properties were a dictionary by their names. */
function listProperties(properties: unknown): unknown {
  if (Array.isArray(properties) || !v.is(v.record(v.string(), v.unknown()), properties)) {
    return properties;
  }
  return Object.entries(properties).map(([name, value]) => ({ name, value }));
}

const Property = v.object({ name: v.string(), type: Text, value: v.optional(v.unknown()) });
const Properties = v.optional(
  v.pipe(v.unknown(), v.transform(listProperties), v.array(Property)),
  [],
);

/** Tiled 1.9 wrote `class` where all other versions write `type`. */
const CLASSED = { type: Text, class: Text, properties: Properties };

/** Nothing has a default here, since what an object leaves out comes from its template. */
const MapObject = v.object({
  ...CLASSED,
  id: v.optional(v.number()),
  name: Text,
  visible: Flag,
  template: Text,
  gid: v.optional(Count),
  x: v.optional(Pixels),
  y: v.optional(Pixels),
  width: v.optional(Pixels),
  height: v.optional(Pixels),
  rotation: v.optional(Pixels),
  ellipse: v.optional(v.boolean()),
  capsule: v.optional(v.boolean()),
  polygon: v.optional(v.array(Point)),
  polyline: v.optional(v.array(Point)),
  text: v.optional(v.object({ text: Text })),
});

const TiledTile = v.object({
  ...CLASSED,
  id: Count,
  image: Text,
  animation: v.optional(v.array(v.object({ tileid: Count, duration: v.number() }))),
  x: v.optional(Pixels),
  y: v.optional(Pixels),
  imagewidth: v.optional(Pixels),
  imageheight: v.optional(Pixels),
  width: v.optional(Pixels),
  height: v.optional(Pixels),
  objectgroup: v.optional(v.object({ objects: v.optional(v.array(MapObject), []) })),
});

/** Before Tiled 1.2, tiles were a dictionary by their ids. */
function listTiles(tiles: unknown): unknown {
  if (Array.isArray(tiles) || !v.is(v.record(v.string(), v.looseObject({})), tiles)) return tiles;
  return Object.entries(tiles).map(([id, tile]) => ({ ...tile, id: Number(id) }));
}

export const Tileset = v.object({
  name: v.optional(v.string(), ''),
  class: Text,
  properties: Properties,
  tilecount: v.optional(v.number()),
  image: Text,
  transparentcolor: Text,
  margin: v.optional(Pixels, 0),
  spacing: v.optional(Pixels, 0),
  fillmode: Text,
  /** Before Tiled 1.2, JSON kept the properties of tiles apart, by their ids. */
  tileproperties: v.optional(v.record(v.string(), Properties), {}),
  tilewidth: Pixels,
  tileheight: Pixels,
  objectalignment: v.optional(v.string(), 'unspecified'),
  tilerendersize: Text,
  tileoffset: v.optional(Point, {}),
  tiles: v.optional(v.pipe(v.unknown(), v.transform(listTiles), v.array(TiledTile)), []),
});

/** Either the tileset itself, or where it is. */
const TilesetEntry = v.looseObject({ firstgid: Count, source: Text });

export const Template = v.object({ tileset: v.optional(TilesetEntry), object: MapObject });

const TileData = v.lazy((data) => (typeof data === 'string' ? v.string() : Counts));
const TiledChunk = v.object({ x: Pixels, y: Pixels, width: Count, height: Count, data: TileData });

/** A group's layers are checked as they are reached, so that their depth can be limited. */
export const TiledLayer = v.object({
  type: v.string(),
  name: v.optional(v.string(), ''),
  class: Text,
  properties: Properties,
  visible: Flag,
  opacity: v.optional(v.number(), 1),
  tintcolor: Text,
  draworder: Text,
  image: Text,
  transparentcolor: Text,
  repeatx: Flag,
  repeaty: Flag,
  offsetx: v.optional(Pixels, 0),
  offsety: v.optional(Pixels, 0),
  parallaxx: v.optional(v.number(), 1),
  parallaxy: v.optional(v.number(), 1),
  width: v.optional(Count),
  height: v.optional(Count),
  encoding: v.optional(v.picklist(['csv', 'base64'])),
  compression: v.optional(v.picklist(['', 'zlib', 'gzip', 'zstd']), ''),
  data: v.optional(TileData),
  chunks: v.optional(v.array(TiledChunk)),
  objects: v.optional(v.array(MapObject), []),
  layers: v.optional(v.array(v.unknown()), []),
});

export const TiledMap = v.object({
  class: Text,
  orientation: v.optional(v.string(), 'orthogonal'),
  backgroundcolor: Text,
  parallaxoriginx: v.optional(Pixels, 0),
  parallaxoriginy: v.optional(Pixels, 0),
  infinite: v.optional(v.boolean(), false),
  width: Count,
  height: Count,
  tilewidth: Size,
  tileheight: Size,
  properties: Properties,
  tilesets: v.optional(v.array(TilesetEntry), []),
  layers: v.array(v.unknown()),
});

/** Members are listed for classes, and not for enums. */
export const TiledProject = v.object({
  objectTypesFile: Text,
  propertyTypes: v.optional(v.array(v.object({ name: v.string(), members: Properties })), []),
});

const Offset = v.optional(Pixels, 0);

export const TiledWorld = v.object({
  maps: v.optional(v.array(v.object({ fileName: v.string(), x: Offset, y: Offset })), []),
  patterns: v.optional(
    v.array(
      v.object({
        regexp: v.string(),
        multiplierX: v.optional(Pixels, 1),
        multiplierY: v.optional(Pixels, 1),
        offsetX: Offset,
        offsetY: Offset,
      }),
    ),
    [],
  ),
});

export type TiledWorld = v.InferOutput<typeof TiledWorld>;
export type PropertyList = v.InferOutput<typeof Properties>;
export type MapObject = v.InferOutput<typeof MapObject>;
export type TiledTile = v.InferOutput<typeof TiledTile>;
export type Tileset = v.InferOutput<typeof Tileset>;
export type TilesetEntry = v.InferOutput<typeof TilesetEntry>;
export type TiledChunk = v.InferOutput<typeof TiledChunk>;
export type TiledLayer = v.InferOutput<typeof TiledLayer>;
export type TiledMap = v.InferOutput<typeof TiledMap>;
