import type { Point } from '../../level/level.ts';
import { stemOf } from '../file-set.ts';
import { add, boundsOf, ORIGIN, rotate } from '../geometry.ts';
import type { SourceItem } from '../source-level.ts';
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
  readonly layer: readonly string[];
  readonly layerClass: string;
  readonly offset: Point;
  readonly properties: PropertyList;
  /** Scrolls at another speed than the hero, so it cannot be stood on. */
  readonly hasParallax: boolean;
  readonly grid: PixelSize;
}

function itemOf(
  context: LayerContext,
  geometry: ItemGeometry,
  use: TileUse | undefined,
): SourceItem {
  const colliders = use ? collidersOf(use) : [];
  const collides = colliders.length > 0 ? 'collider' : undefined;
  return {
    layer: context.layer,
    layerClass: context.layerClass,
    source: 'tile',
    className: classOf(use?.tile),
    name: '',
    aliases: colliders.map(classOf).filter(Boolean),
    picture: stemOf(use?.tile?.image ?? ''),
    hint: context.hasParallax ? 'backdrop' : collides,
    mirrored: use?.flips.x,
    properties: mergeProperties(context.properties, use?.tile?.properties),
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

export function objectItem(
  context: LayerContext,
  object: MapObject,
  use: TileUse | undefined,
): SourceItem {
  const { grid, offset } = context;
  const geometry = use ? tileObjectGeometry(object, use, grid) : shapeGeometry(object, grid);
  const item = itemOf(context, geometry, use);
  const text = object.text ? [{ name: 'text', value: object.text.text }] : [];
  return {
    ...item,
    source: 'object',
    className: classOf(object) || item.className || (object.text ? 'text' : ''),
    name: object.name ?? '',
    properties: new Map([...item.properties, ...mergeProperties(text, object.properties)]),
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
