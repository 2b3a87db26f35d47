/** The tileset and the custom types of the Tiled starter kit, made from the catalogue. */
import { CATALOGUE } from '../../src/game/catalogue.ts';
import type { Kind } from '../../src/level/catalogue.ts';
import type { Field } from '../../src/level/fields.ts';
import { THEMES, type FieldValue } from '../../src/level/level.ts';
import { CORNERS, isSlopeShape } from '../../src/level/tile-shapes.ts';
import { element, toXml } from './xml.ts';

/** As scripts/art/tileset.ts lays the picture out. */
export const TILE_SIZE = 64;
export const COLUMNS = 8;

export const KIT_FOLDER = 'docs/tiled-kit';
export const KIT_FILES = {
  picture: 'pennant.png',
  tileset: 'pennant.tsj',
  project: 'pennant.tiled-project',
  objectTypes: 'objecttypes.xml',
  map: 'sample.tmx',
};

const COLOUR = '#ff5a4e';
const TYPES = {
  number: 'float',
  integer: 'int',
  toggle: 'bool',
  colour: 'color',
  word: 'string',
  choice: 'string',
} satisfies Record<Field['type'], string>;

export interface Property {
  readonly name: string;
  readonly type: string;
  readonly value: FieldValue;
  /** The enum that a choice is picked from. */
  readonly propertyType?: string;
}

const enumName = (kind: string, field: string): string => `${kind} ${field}`;

/** A kind's fields as Tiled's properties, with their defaults unless `values` says otherwise. */
export function propertiesOf(
  { kind, fields, role }: Kind,
  values: Readonly<Record<string, FieldValue>> = {},
): Property[] {
  const properties = Object.entries(fields).map(([name, { type, default: initial }]): Property => {
    const value = values[name] ?? initial;
    return {
      name,
      type: TYPES[type],
      value: type === 'colour' && value === 'none' ? '' : value,
      propertyType: type === 'choice' ? enumName(kind, name) : undefined,
    };
  });
  const text = { name: 'text', type: 'string', value: values.text ?? '' };
  return role === 'sign' ? [...properties, text] : properties;
}

const toJson = (value: unknown): string => `${JSON.stringify(value, undefined, 2)}\n`;

/** Slopes get a collision shape, so that they still collide as they look when flipped. */
function collisionOf({ tile }: Kind): object | undefined {
  if (!isSlopeShape(tile?.shape)) return undefined;
  const polygon = CORNERS[tile.shape].map(([x, y]) => ({ x: x * TILE_SIZE, y: y * TILE_SIZE }));
  const objects = [{ id: 1, x: 0, y: 0, visible: true, polygon }];
  return { type: 'objectgroup', opacity: 1, visible: true, objects };
}

export function writeTileset(): string {
  const rows = Math.ceil(CATALOGUE.length / COLUMNS);
  return toJson({
    type: 'tileset',
    version: '1.8',
    name: 'Pennant',
    image: KIT_FILES.picture,
    imagewidth: COLUMNS * TILE_SIZE,
    imageheight: rows * TILE_SIZE,
    tilewidth: TILE_SIZE,
    tileheight: TILE_SIZE,
    columns: COLUMNS,
    tilecount: COLUMNS * rows,
    tiles: CATALOGUE.map((kind, id) => ({ id, type: kind.kind, objectgroup: collisionOf(kind) })),
  });
}

/** Tiled 1.9 and later take the classes from here. */
export function writeProject(): string {
  const choices = CATALOGUE.flatMap(({ kind, fields }) =>
    Object.entries(fields).flatMap(([name, spec]) =>
      spec.type === 'choice' ? { name: enumName(kind, name), values: spec.choices } : [],
    ),
  );
  const enums = [{ name: 'theme', values: THEMES }, ...choices].map((choice) => ({
    type: 'enum',
    storageType: 'string',
    valuesAsFlags: false,
    ...choice,
  }));
  const classes = CATALOGUE.map((kind) => ({
    type: 'class',
    name: kind.kind,
    color: COLOUR,
    useAs: ['object', 'tile'],
    members: propertiesOf(kind),
  }));
  return toJson({
    folders: ['.'],
    objectTypesFile: KIT_FILES.objectTypes,
    propertyTypes: [...enums, ...classes].map((type, index) => ({ id: index + 1, ...type })),
  });
}

/** The same classes, as Tiled 1.8 wants them. */
export function writeObjectTypes(): string {
  const types = CATALOGUE.map((kind) => {
    const members = propertiesOf(kind).map(({ name, type, propertyType, value }) =>
      element('property', { name, type, propertytype: propertyType, default: value }),
    );
    return element('objecttype', { name: kind.kind, color: COLOUR }, members);
  });
  return toXml(element('objecttypes', {}, types));
}
