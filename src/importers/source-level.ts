/**
 * An import has two steps. A reader (tiled/, ldtk/) turns a file into a `SourceLevel`, which knows no
 * file format and none of our kinds. convert.ts turns a `SourceLevel` into a level, and is cheap enough
 * to run again whenever an option changes.
 */
import type { Point } from '../level/level.ts';
import type { Polygon, Aabb } from './geometry.ts';
import type { LeftOut } from './report.ts';

/** Values are text, as they would be typed in a `define:` line. */
export type Properties = ReadonlyMap<string, string>;

/** Stands for the value of a property that is a list or an object, which no field can take. */
export const COMPOUND_VALUE = '(a group of values)';

/** One object, or one sort of tile and everywhere that it was painted. In the source's pixels. */
export interface SourceItem {
  /** The layer's name, after those of the groups that it is in. */
  readonly layer: readonly string[];
  readonly layerClass?: string;
  /** A `value` is a cell of an IntGrid. */
  readonly source: 'value' | 'tile' | 'object';
  /** The class, the entity's identifier or the name of the IntGrid value. */
  readonly className: string;
  readonly name: string;
  /** Other words for it: tags, the group of an IntGrid value. */
  readonly aliases: readonly string[];
  /** The file name of its picture: a last clue to what it is. */
  readonly picture?: string;
  /** The source's own hint at what it is, when no word tells. */
  readonly hint?: 'collider' | 'backdrop';
  readonly mirrored?: boolean;
  readonly properties: Properties;
  /** What it covers when drawn, and what collides. Both are relative to each place. */
  readonly box: Aabb;
  readonly outlines: readonly Polygon[];
  readonly places: readonly Point[];
}

/** One level of someone else's, in their pixels and their words. */
export interface SourceLevel {
  readonly name: string;
  readonly tile: { readonly width: number; readonly height: number };
  readonly bounds: Aabb;
  readonly properties: Properties;
  /** From back to front. */
  readonly items: readonly SourceItem[];
  /** What the reader already knows cannot be used. */
  readonly leftOut: readonly LeftOut[];
}

/** A level that a file holds. Reading it is put off, since a project may hold hundreds. */
export interface ListedLevel {
  readonly name: string;
  read(): SourceLevel;
}

export const layerNameOf = (item: Pick<SourceItem, 'layer'>): string => item.layer.join('/');
