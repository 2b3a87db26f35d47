/**
 * An import has two steps. A reader (tiled/, ldtk/) turns a file into a `SourceLevel`, which knows
 * no file format and none of our kinds. convert.ts turns that into a level, and is cheap enough to
 * run again whenever an option changes.
 */
import type { Point } from '../level/level.ts';
import type { Appearance } from './pictures/appearance.ts';
import type { Drawing, SourceArt } from './pictures/source-art.ts';
import { centreOf, ORIGIN, shiftRect, type Aabb, type Flips, type Polygon } from './geometry.ts';
import type { LeftOut } from './report.ts';

/** Values are text, as they would be typed in a `define:` line. */
export type Properties = ReadonlyMap<string, string>;

/** Stands for the value of a property that is a list or an object, which no field can take. */
export const COMPOUND_VALUE = '(a group of values)';

export interface SourceLayer {
  /** Its name, after those of the groups that it is in. */
  readonly path: readonly string[];
  readonly className?: string;
  readonly isHidden?: boolean;
  /** Scrolls at another speed than the hero, so it cannot be stood on. */
  readonly hasParallax?: boolean;
  /** In pixels, where each layer has a grid of its own. */
  readonly gridSize?: number;
}

export interface SourceTile {
  /** Within its tileset, as their editor shows it. */
  readonly id: number;
  readonly tileset: string;
  readonly tilesetClass?: string;
  /** The name of its picture: a last clue to what it is. */
  readonly picture?: string;
  /** Whether its outlines are collision shapes, and not just its frame. */
  readonly hasColliders?: boolean;
  readonly flips: Flips;
}

/** A property that points at another object. */
export interface Reference {
  readonly property: string;
  readonly id: string;
}

/** One object, or one sort of tile and everywhere that it was painted. In the source's pixels. */
export interface SourceItem {
  readonly layer: SourceLayer;
  /** A `value` is a cell of an IntGrid. */
  readonly source: 'value' | 'tile' | 'object';
  /** The class, the entity's identifier or the name of the IntGrid value. */
  readonly className: string;
  readonly name: string;
  /** Other words for it: tags, the group of an IntGrid value, the classes of collision shapes. */
  readonly aliases: readonly string[];
  /** What to list it as, when it has no word of its own. */
  readonly label?: string;
  readonly tile?: SourceTile;
  /** Its picture, which is among the level's art. */
  readonly drawing?: Drawing;
  /** Put off, since it decodes an image. */
  readonly appearance?: () => Appearance | undefined;
  readonly isHidden?: boolean;
  readonly properties: Properties;
  readonly id?: string;
  readonly references?: readonly Reference[];
  /** The points that it goes to, counted from where it starts. */
  readonly route?: Polygon;
  /** What it covers when drawn, and what collides. Both are relative to each place. */
  readonly box: Aabb;
  readonly outlines: readonly Polygon[];
  /** Its corners, if it was drawn as a polyline. A closed one ends where it began. */
  readonly line?: Polygon;
  readonly places: readonly Point[];
}

/** One level of someone else's, in their pixels and their words. */
export interface SourceLevel {
  readonly name: string;
  readonly tile: { readonly width: number; readonly height: number };
  readonly bounds: Aabb;
  /** Of a level that was joined from several. */
  readonly rooms?: readonly Aabb[];
  readonly properties: Properties;
  /** From back to front. */
  readonly items: readonly SourceItem[];
  readonly art: SourceArt;
  /** What the reader already knows cannot be used. */
  readonly leftOut: readonly LeftOut[];
}

/** Where a level lies among the others of its world, in pixels. */
export interface WorldPlace extends Point {
  readonly world: string;
  /** Rooms at different depths may overlap. */
  readonly depth: number;
  /** The world is laid out as one map, so its rooms are meant to be joined. */
  readonly isRoom: boolean;
}

/** A level that a file holds. Reading it is put off, since a project may hold hundreds. */
export interface ListedLevel {
  readonly name: string;
  readonly place?: WorldPlace;
  read(): SourceLevel;
  /** Of a Tiled world, which is read as all of them joined. */
  readonly listRooms?: () => ListedLevel[];
}

export const layerNameOf = ({ layer }: Pick<SourceItem, 'layer'>): string => layer.path.join('/');

export const ownWordsOf = (item: SourceItem): string[] =>
  [item.className, item.name, ...item.aliases].filter(Boolean);

/** What it covers in its first place, which is an object's only one. */
export const areaOfItem = ({ box, places }: SourceItem): Aabb =>
  shiftRect(box, places[0] ?? ORIGIN);

export const centreOfItem = (item: SourceItem): Point => centreOf(areaOfItem(item));

export const isPoint = ({ box }: SourceItem): boolean =>
  box.left === box.right && box.top === box.bottom;

/** A map that was painted with our Tiled kit means just what it says. */
export const isFromKit = ({ items }: SourceLevel): boolean =>
  items.some(({ tile }) => tile?.tileset === 'Pennant');
