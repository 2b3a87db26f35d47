import { InputError, quote } from '../../level/input-error.ts';
import type { Point } from '../../level/level.ts';
import { validate } from '../document.ts';
import { stemOf, type FindFile } from '../file-set.ts';
import { boundsOf, cornersOf, rectOfSize, shiftRect, type Rect } from '../geometry.ts';
import type { SourceLevel, Stamp } from '../source-level.ts';
import { LayerReader } from './layers.ts';
import { Library } from './library.ts';
import { mergeProperties } from './properties.ts';
import { TiledMap } from './schema.ts';

const ORIENTATIONS = new Map([
  ['isometric', 'isometric'],
  ['staggered', 'staggered isometric'],
  ['hexagonal', 'hexagonal'],
]);

/** `path` is the map's own, which its tilesets and templates are relative to. */
export function readTiledMap(data: unknown, path: string, find: FindFile): SourceLevel {
  const map = validate(TiledMap, data);
  if (map.orientation !== 'orthogonal') {
    const name = ORIENTATIONS.get(map.orientation) ?? quote(map.orientation);
    throw new InputError(`The map is ${name}. Only orthogonal maps can be imported.`);
  }

  const library = new Library(find);
  const { stamps, notes } = new LayerReader(map, path, library).readAll();
  library.checkComplete();

  const declared = rectOfSize(map.width * map.tilewidth, map.height * map.tileheight);
  return {
    name: stemOf(path),
    tile: { width: map.tilewidth, height: map.tileheight },
    bounds: map.infinite && stamps.length > 0 ? extentOf(stamps, map, declared) : declared,
    properties: mergeProperties(map.properties),
    stamps,
    leftOut: notes.leftOut,
  };
}

/** An infinite map ends where its content does. It keeps its origin if that is near. */
function extentOf(stamps: readonly Stamp[], map: TiledMap, declared: Rect): Rect {
  const corners = ({ box, places }: Stamp): readonly Point[] =>
    cornersOf(boundsOf(places)).flatMap((place) => cornersOf(shiftRect(box, place)));
  const content = boundsOf(stamps.flatMap(corners));
  const isNear = content.left < declared.right && content.top < declared.bottom;
  const start = (edge: number, tile: number): number =>
    Math.floor((isNear ? Math.min(edge, 0) : edge) / tile) * tile;
  return {
    ...content,
    left: start(content.left, map.tilewidth),
    top: start(content.top, map.tileheight),
  };
}
