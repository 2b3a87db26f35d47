import type { Point } from '../../level/level.ts';
import { stemOf } from '../file-set.ts';
import { add, boundsOf, ORIGIN, rotate } from '../geometry.ts';
import type { Stamp } from '../source-level.ts';
import type { TileUse } from './library.ts';
import {
  anchorOf,
  collidersOf,
  mapFigure,
  naturalSize,
  shapeFigure,
  tileFigure,
  type Figure,
  type Size,
} from './outlines.ts';
import { classOf, mergeProperties } from './properties.ts';
import type { MapObject, PropertyList } from './schema.ts';

/** What a layer hands down to all that is in it. */
export interface Setting {
  readonly layer: readonly string[];
  readonly layerClass: string;
  readonly offset: Point;
  readonly properties: PropertyList;
  /** Scrolls at another speed than the hero, so it cannot be stood on. */
  readonly hasParallax: boolean;
  readonly grid: Size;
}

function stampOf(setting: Setting, figure: Figure, use: TileUse | undefined): Stamp {
  const colliders = use ? collidersOf(use) : [];
  const collides = colliders.length > 0 ? 'collider' : undefined;
  return {
    layer: setting.layer,
    layerClass: setting.layerClass,
    source: 'tile',
    className: classOf(use?.tile),
    name: '',
    aliases: colliders.map(classOf).filter(Boolean),
    picture: stemOf(use?.tile?.image ?? ''),
    hint: setting.hasParallax ? 'backdrop' : collides,
    mirrored: use?.flips.x,
    properties: mergeProperties(setting.properties, use?.tile?.properties),
    box: boundsOf(figure.frame.length > 0 ? figure.frame : [ORIGIN]),
    outlines: figure.outlines,
    places: [],
  };
}

/** `places` are the bottom left corners of cells: a large tile grows up and to the right. */
export function tileStamp(setting: Setting, use: TileUse, places: readonly Point[]): Stamp {
  const { grid } = setting;
  const size = use.tileset.tilerendersize === 'grid' ? grid : naturalSize(use);
  const figure = tileFigure(use, size, anchorOf('bottomleft'), grid);
  return { ...stampOf(setting, figure, use), places };
}

function tileObjectFigure(object: MapObject, use: TileUse, grid: Size): Figure {
  const natural = naturalSize(use);
  const size = { width: object.width || natural.width, height: object.height || natural.height };
  const figure = tileFigure(use, size, anchorOf(use.tileset.objectalignment), grid);
  return mapFigure(figure, (at) => rotate(at, object.rotation ?? 0));
}

export function objectStamp(setting: Setting, object: MapObject, use: TileUse | undefined): Stamp {
  const { grid, offset } = setting;
  const figure = use ? tileObjectFigure(object, use, grid) : shapeFigure(object, grid);
  const stamp = stampOf(setting, figure, use);
  const text = object.text ? [{ name: 'text', value: object.text.text }] : [];
  return {
    ...stamp,
    source: 'object',
    className: classOf(object) || stamp.className || (object.text ? 'text' : ''),
    name: object.name ?? '',
    properties: new Map([...stamp.properties, ...mergeProperties(text, object.properties)]),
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
