import { InputError, quote } from '../../level/input-error.ts';
import type { Point } from '../../level/level.ts';
import { SourceImages } from '../pictures/source-art.ts';
import { validate } from '../document.ts';
import { stemOf, type FileSet } from '../file-set.ts';
import { boundsOf, cornersOf, rectOfSize, shiftRect, type Aabb } from '../geometry.ts';
import type { SourceLevel, SourceItem } from '../source-level.ts';
import { ClassDefaults } from './classes.ts';
import { LayerReader } from './layers.ts';
import { ExternalFiles } from './external-files.ts';
import { mergeProperties } from './properties.ts';
import { TiledMap } from './schema.ts';

const ORIENTATIONS = new Map([
  ['isometric', 'isometric'],
  ['staggered', 'staggered isometric'],
  ['hexagonal', 'hexagonal'],
]);

/** In tiles. An infinite map that is only a strip of floor gets this much sky to jump in. */
const HEADROOM = 6;

/** `path` is the map's own, which its tilesets and templates are relative to. */
export function readTiledMap(data: unknown, path: string, files: FileSet): SourceLevel {
  const map = validate(TiledMap, data);
  if (map.orientation !== 'orthogonal') {
    const name = ORIENTATIONS.get(map.orientation) ?? quote(map.orientation);
    throw new InputError(`The map is ${name}. Only orthogonal maps can be imported.`);
  }

  const externals = new ExternalFiles(files);
  const classes = new ClassDefaults(path, files);
  const { items, art, notes } = new LayerReader(map, path, externals, classes).readAll(
    new SourceImages(files),
  );
  externals.checkComplete();

  const declared = rectOfSize(map.width * map.tilewidth, map.height * map.tileheight);
  return {
    name: stemOf(path),
    tile: { width: map.tilewidth, height: map.tileheight },
    bounds: map.infinite && items.length > 0 ? extentOf(items, map, declared) : declared,
    properties: mergeProperties(classes.of(map.class), map.properties),
    items,
    art,
    leftOut: [...notes.leftOut, ...classes.leftOut],
  };
}

/** An infinite map ends where its content does, but keeps its origin if that is near. */
function extentOf(items: readonly SourceItem[], map: TiledMap, declared: Aabb): Aabb {
  const corners = ({ box, places }: SourceItem): readonly Point[] =>
    cornersOf(boundsOf(places)).flatMap((place) => cornersOf(shiftRect(box, place)));
  const content = boundsOf(items.flatMap(corners));
  const isNear = content.left < declared.right && content.top < declared.bottom;
  const start = (edge: number, tile: number): number =>
    Math.floor((isNear ? Math.min(edge, 0) : edge) / tile) * tile;
  const isLow =
    content.bottom - content.top < HEADROOM * map.tileheight &&
    content.right - content.left > declared.right;
  const top = content.top - (isLow ? HEADROOM * map.tileheight : 0);
  return {
    ...content,
    left: start(content.left, map.tilewidth),
    top: start(top, map.tileheight),
  };
}
