import { InputError, located, quote } from '../../level/input-error.ts';
import type { Point } from '../../level/level.ts';
import { Budget, tileBudget } from '../budget.ts';
import { validate } from '../document.ts';
import { gather } from '../gather.ts';
import { cornersOf, rectOfSize, shiftRect, type Aabb } from '../geometry.ts';
import { Notes } from '../report.ts';
import {
  COMPOUND_VALUE,
  type Properties,
  type SourceLevel,
  type SourceItem,
} from '../source-level.ts';
import {
  LdtkLevel,
  type Definitions,
  type LdtkEntity,
  type FieldInstance,
  type LdtkLayer,
} from './schema.ts';

const DEFAULT_GRID = 16;
const DRAWN_BY_THEME = 'levels are drawn in our themes.';

export function readLdtkLevel(data: unknown, defs: Definitions): SourceLevel {
  const level = validate(LdtkLevel, data);
  // LDtk lists layers from front to back.
  const layers = [...level.layerInstances].reverse();
  const tiles = tileBudget();

  const notes = new Notes();
  if (level.bgRelPath) notes.leaveOut('the background picture', DRAWN_BY_THEME);
  for (const { __identifier: name, autoLayerTiles } of layers) {
    if (autoLayerTiles.length > 0)
      notes.leaveOut(`the automatic tiles of ${quote(name)}`, DRAWN_BY_THEME);
  }

  const items = layers.flatMap((layer) =>
    located(`Layer ${quote(layer.__identifier)}`, () => [
      ...intGridItems(layer, defs, tiles),
      ...tileItems(layer, defs),
      ...layer.entityInstances.map((entity) => entityItem(layer, entity)),
    ]),
  );
  const main = layers.find(({ __type }) => __type === 'IntGrid') ?? layers[0];
  const grid = main?.__gridSize ?? DEFAULT_GRID;
  return {
    name: level.identifier.replaceAll('_', ' '),
    tile: { width: grid, height: grid },
    bounds: rectOfSize(level.pxWid, level.pxHei),
    properties: propertiesOf(level.fieldInstances),
    items,
    leftOut: notes.leftOut,
  };
}

/** A field that is null or an empty list was not filled in. */
function propertiesOf(fields: readonly FieldInstance[]): Properties {
  return new Map(
    fields.flatMap(({ __identifier: name, __value: value = null }): [string, string][] => {
      if (value === null || (Array.isArray(value) && value.length === 0)) return [];
      return [[name, typeof value === 'object' ? COMPOUND_VALUE : `${value}`]];
    }),
  );
}

function itemOf(layer: LdtkLayer, box: Aabb, places: readonly Point[]): SourceItem {
  const shifted = shiftRect(box, { x: layer.__pxTotalOffsetX, y: layer.__pxTotalOffsetY });
  return {
    layer: [layer.__identifier],
    source: 'tile',
    className: '',
    name: '',
    aliases: [],
    properties: new Map(),
    box: shifted,
    outlines: [cornersOf(shifted)],
    places,
  };
}

const cellOf = ({ __gridSize: size }: LdtkLayer): Aabb => rectOfSize(size, size);

function intGridItems(layer: LdtkLayer, defs: Definitions, tiles: Budget): SourceItem[] {
  const { __cWid: columns, __cHei: rows, __gridSize: size, intGridCsv: values } = layer;
  if (layer.__type !== 'IntGrid') return [];
  if (!values) throw new InputError('It has no intGridCsv. Save it with LDtk 1.0 or later.');
  if (values.length !== columns * rows) {
    throw new InputError(`It should have ${columns} x ${rows} values, not ${values.length}.`);
  }

  const placesByValue = new Map<number, Point[]>();
  const variety = new Budget(1000, 'IntGrid values');
  values.forEach((value, index) => {
    if (value === 0) return;
    tiles.spend(1);
    if (!placesByValue.has(value)) variety.spend(1);
    const place = { x: (index % columns) * size, y: Math.floor(index / columns) * size };
    gather(placesByValue, value, place);
  });

  const definition = defs.layers.find(({ uid }) => uid === layer.layerDefUid);
  return [...placesByValue].map(([value, places]) => {
    const named = definition?.intGridValues.find((it, index) => (it.value ?? index + 1) === value);
    const group = definition?.intGridValuesGroups.find(({ uid }) => uid === named?.groupUid);
    return {
      ...itemOf(layer, cellOf(layer), places),
      source: 'value',
      className: named?.identifier || `${layer.__identifier} ${value}`,
      aliases: [group?.identifier ?? '', String(value)].filter(Boolean),
    };
  });
}

/** Hand-placed tiles go by the enum value that their tileset tags them with, if any. */
function tileItems(layer: LdtkLayer, defs: Definitions): SourceItem[] {
  if (layer.gridTiles.length === 0) return [];
  const tags = defs.tilesets.find(({ uid }) => uid === layer.__tilesetDefUid)?.enumTags ?? [];
  const tagOfTile = new Map<number | undefined, string>(
    tags.flatMap(({ enumValueId, tileIds }) => tileIds.map((id) => [id, enumValueId] as const)),
  );
  const placesByTag = new Map<string, Point[]>();
  for (const { px, t: id } of layer.gridTiles) {
    gather(placesByTag, tagOfTile.get(id) ?? '', { x: px[0], y: px[1] });
  }
  return [...placesByTag].map(([className, places]) => ({
    ...itemOf(layer, cellOf(layer), places),
    className,
  }));
}

function entityItem(layer: LdtkLayer, entity: LdtkEntity): SourceItem {
  const { width = layer.__gridSize, height = layer.__gridSize, px, __pivot: pivot } = entity;
  const topLeft = { x: px[0] - pivot[0] * width, y: px[1] - pivot[1] * height };
  return {
    ...itemOf(layer, rectOfSize(width, height), [topLeft]),
    source: 'object',
    className: entity.__identifier,
    aliases: entity.__tags,
    properties: propertiesOf(entity.fieldInstances),
  };
}
