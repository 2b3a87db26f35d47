import type { Point } from '../../level/level.ts';
import { appearanceOf } from '../pictures/appearance.ts';
import type { SourceImages } from '../pictures/source-art.ts';
import { stemOf } from '../file-set.ts';
import { add, boundsOf, ORIGIN, rotate } from '../geometry.ts';
import type { Reference, SourceItem, SourceLayer, SourceTile } from '../source-level.ts';
import type { ClassDefaults } from './classes.ts';
import { drawTile, type LayerStyle } from './drawings.ts';
import type { TileUse } from './external-files.ts';
import {
  anchorOf,
  collidersOf,
  mapGeometry,
  naturalSize,
  shapeGeometry,
  tileGeometry,
  type ItemGeometry,
  type PixelSize,
} from './outlines.ts';
import { classOf, mergeProperties } from './properties.ts';
import type { MapObject, PropertyList } from './schema.ts';

/** What a layer hands down to all that is in it. */
export interface LayerContext {
  readonly layer: SourceLayer;
  readonly offset: Point;
  readonly properties: PropertyList;
  readonly classes: ClassDefaults;
  readonly grid: PixelSize;
  readonly style: LayerStyle;
  readonly images: SourceImages;
}

/** A tileset this small is the frames or the pieces of one thing, which its name tells. */
const MAX_TILES_OF_ONE_THING = 16;

function sourceTileOf(use: TileUse): SourceTile {
  const { id, tile, tileset, flips } = use;
  const isOneThing = (tileset.tilecount ?? Infinity) <= MAX_TILES_OF_ONE_THING;
  return {
    id,
    tileset: tileset.name,
    tilesetClass: tileset.class,
    picture: stemOf(tile?.image ?? '') || (isOneThing ? tileset.name : undefined),
    hasColliders: collidersOf(use).length > 0,
    flips,
  };
}

/** From the most general to the most particular, which wins. */
function inheritedProperties(
  { properties, classes }: LayerContext,
  className: string,
  use: TileUse | undefined,
): (PropertyList | undefined)[] {
  const colliders = use ? collidersOf(use) : [];
  return [
    properties,
    classes.of(use?.tileset.class),
    use?.tileset.properties,
    classes.of(className),
    use?.tile?.properties,
    ...colliders.flatMap((shape) => [classes.of(classOf(shape)), shape.properties]),
  ];
}

function itemOf(
  context: LayerContext,
  geometry: ItemGeometry,
  use: TileUse | undefined,
  className = classOf(use?.tile),
): SourceItem {
  const colliders = use ? collidersOf(use) : [];
  const drawing = use && drawTile(use, geometry.frame, context.images);
  return {
    layer: context.layer,
    source: 'tile',
    className,
    name: '',
    aliases: colliders.flatMap((shape) => [classOf(shape), shape.name ?? '']).filter(Boolean),
    tile: use && sourceTileOf(use),
    drawing,
    appearance: use && (() => appearanceOf(drawing?.frames[0], use.flips, context.images.files)),
    properties: mergeProperties(...inheritedProperties(context, className, use)),
    box: boundsOf(geometry.frame.length > 0 ? geometry.frame : [ORIGIN]),
    outlines: geometry.outlines,
    places: [],
  };
}

/** `places` are the bottom left corners of cells: a large tile grows up and to the right. */
export function tileItem(
  context: LayerContext,
  use: TileUse,
  places: readonly Point[],
): SourceItem {
  const { grid } = context;
  const size = use.tileset.tilerendersize === 'grid' ? grid : naturalSize(use);
  const geometry = tileGeometry(use, size, anchorOf('bottomleft'), grid);
  return { ...itemOf(context, geometry, use), places };
}

function tileObjectGeometry(object: MapObject, use: TileUse, grid: PixelSize): ItemGeometry {
  const natural = naturalSize(use);
  const size = { width: object.width || natural.width, height: object.height || natural.height };
  const geometry = tileGeometry(use, size, anchorOf(use.tileset.objectalignment), grid);
  return mapGeometry(geometry, (at) => rotate(at, object.rotation ?? 0));
}

/** An object property that points at nothing is 0. */
const referencesOf = ({ properties }: MapObject): Reference[] =>
  properties
    .filter(({ type, value }) => type === 'object' && Number(value) > 0)
    .map(({ name, value }) => ({ property: name, id: String(value) }));

export function objectItem(
  context: LayerContext,
  object: MapObject,
  use: TileUse | undefined,
): SourceItem {
  const { grid, offset } = context;
  const geometry = use ? tileObjectGeometry(object, use, grid) : shapeGeometry(object, grid);
  const className = classOf(object) || classOf(use?.tile) || (object.text ? 'text' : '');
  const item = itemOf(context, geometry, use, className);
  const text = object.text ? [{ name: 'text', value: object.text.text }] : [];
  return {
    ...item,
    source: 'object',
    name: object.name ?? '',
    properties: new Map([...item.properties, ...mergeProperties(text, object.properties)]),
    isHidden: object.visible === false,
    id: object.id?.toString(),
    references: referencesOf(object),
    line: object.polyline && geometry.frame,
    places: [add(offset, { x: object.x ?? 0, y: object.y ?? 0 })],
  };
}

/** An instance says only how it differs from its template. */
export function applyTemplate(template: MapObject, instance: MapObject): MapObject {
  const stated = Object.entries(instance).filter(([, value]) => value !== undefined);
  return {
    ...template,
    ...Object.fromEntries(stated),
    class: classOf(instance) || classOf(template),
    properties: [...template.properties, ...instance.properties],
  };
}
