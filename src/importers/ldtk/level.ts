import { InputError, located, quote } from '../../level/input-error.ts';
import type { Point } from '../../level/level.ts';
import { colourOf } from '../pictures/source-art.ts';
import { Budget, tileBudget } from '../budget.ts';
import { validate } from '../document.ts';
import { fileNameOf, type FileSet } from '../file-set.ts';
import { gather } from '../gather.ts';
import { cornersOf, rectOfSize, shiftRect, type Aabb } from '../geometry.ts';
import type { SourceItem, SourceLevel } from '../source-level.ts';
import { flipsOf, LdtkDrawings } from './drawings.ts';
import { customDataOf, pointsOf, propertiesOf, referencesOf } from './fields.ts';
import {
  LdtkLevel,
  type Definitions,
  type LdtkEntity,
  type LdtkLayer,
  type TileInstance,
} from './schema.ts';

const DEFAULT_GRID = 16;
/** A tile's flips are two bits: across, then down. */
const FLIP_STATES = 4;

/** `path` is the project's. */
export function readLdtkLevel(
  data: unknown,
  defs: Definitions,
  path: string,
  files: FileSet,
): SourceLevel {
  const level = validate(LdtkLevel, data);
  // LDtk lists layers from front to back.
  const layers = [...level.layerInstances].reverse();
  const tiles = tileBudget();

  const drawings = new LdtkDrawings(defs, path, files);
  const drawn = drawings.backgroundOf(level);
  const middle = { x: level.pxWid / 2, y: level.pxHei / 2 };

  const items = layers.flatMap((layer) =>
    located(`Layer ${quote(layer.__identifier)}`, () => {
      const entities = layer.entityInstances.map((entity) => {
        const item = entityItem(layer, defs, entity);
        return { ...item, drawing: drawings.ofEntity(entity, item.box) };
      });
      const stamps = entities.flatMap(({ drawing, places: [place] }) =>
        drawing && place ? { ...place, drawing } : [],
      );
      if (layer.visible) drawn.push(drawings.layerOf(layer, stamps, middle));
      return [
        ...intGridItems(layer, defs, tiles, drawings),
        ...tileItems(layer, defs, tiles, drawings),
        ...entities,
      ];
    }),
  );
  const pictureLayers = [
    ...(level.bgRelPath ? [fileNameOf(level.bgRelPath)] : []),
    ...layers.flatMap((layer) => (layer.autoLayerTiles.length > 0 ? layer.__identifier : [])),
  ];
  const main = layers.find(({ __type }) => __type === 'IntGrid') ?? layers[0];
  const grid = main?.__gridSize ?? DEFAULT_GRID;
  return {
    name: level.identifier.replaceAll('_', ' '),
    tile: { width: grid, height: grid },
    bounds: rectOfSize(level.pxWid, level.pxHei),
    properties: propertiesOf(level.fieldInstances),
    items,
    art: drawings.images.toArt({
      background: colourOf(level.__bgColor),
      layers: drawn,
      pictureLayers,
    }),
    leftOut: [],
  };
}

function itemOf(
  layer: LdtkLayer,
  defs: Definitions,
  box: Aabb,
  places: readonly Point[],
): SourceItem {
  const shifted = shiftRect(box, { x: layer.__pxTotalOffsetX, y: layer.__pxTotalOffsetY });
  const definition = defs.layers.find(({ uid }) => uid === layer.layerDefUid);
  return {
    layer: {
      path: [layer.__identifier],
      isHidden: !layer.visible,
      hasParallax: Boolean(definition?.parallaxFactorX || definition?.parallaxFactorY),
      gridSize: layer.__gridSize,
    },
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

/** The tile that a layer's rules draw most often on the cells of a value. */
function commonestTileOn(layer: LdtkLayer, value: number): TileInstance | undefined {
  const { __cWid: columns, __gridSize: size, intGridCsv: values = [] } = layer;
  const uses = new Map<number, TileInstance[]>();
  for (const tile of layer.autoLayerTiles) {
    const [x, y] = tile.px;
    if (values[(y / size) * columns + x / size] === value) gather(uses, tile.t, tile);
  }
  return [...uses.values()].sort((a, b) => b.length - a.length)[0]?.[0];
}

function intGridItems(
  layer: LdtkLayer,
  defs: Definitions,
  tiles: Budget,
  drawings: LdtkDrawings,
): SourceItem[] {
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
    // A value with no name goes by the group of rules that fills its cells.
    const rules = definition?.autoRuleGroups.find(({ rules }) =>
      rules.some(({ pattern }) => pattern.length === 1 && pattern[0] === value),
    );
    const filling = named?.identifier ? '' : (rules?.name ?? '');
    return {
      ...itemOf(layer, defs, rectOfSize(size, size), places),
      source: 'value',
      appearance() {
        const tile = commonestTileOn(layer, value);
        return tile && drawings.appearanceOf(layer, tile);
      },
      className: named?.identifier ?? '',
      label: `${layer.__identifier} ${value}`,
      aliases: [group?.identifier ?? '', filling, String(value)].filter(Boolean),
    };
  });
}

/** Hand-placed tiles go by what their tileset says of them: enum values, and custom data. */
function tileItems(
  layer: LdtkLayer,
  defs: Definitions,
  tiles: Budget,
  drawings: LdtkDrawings,
): SourceItem[] {
  if (layer.gridTiles.length === 0) return [];
  tiles.spend(layer.gridTiles.length);
  const tileset = defs.tilesets.find(({ uid }) => uid === layer.__tilesetDefUid);
  const size = tileset?.tileGridSize ?? layer.__gridSize;
  const data = new Map(tileset?.customData.map(({ tileId, data }) => [tileId, data]));
  const tags = new Map<number, string[]>();
  for (const { enumValueId, tileIds } of tileset?.enumTags ?? []) {
    for (const id of tileIds) gather(tags, id, enumValueId);
  }

  const tilesByUse = new Map<number, TileInstance[]>();
  for (const tile of layer.gridTiles)
    gather(tilesByUse, tile.t * FLIP_STATES + (tile.f % FLIP_STATES), tile);
  new Budget(100_000, 'different tiles').spend(tilesByUse.size);
  return [...tilesByUse.values()].flatMap((uses) => {
    const [tile] = uses;
    if (!tile) return [];
    const places = uses.map(({ px }) => ({ x: px[0], y: px[1] }));
    const [className = '', ...aliases] = tags.get(tile.t) ?? [];
    return {
      ...itemOf(layer, defs, rectOfSize(size, size), places),
      className,
      aliases,
      tile: { id: tile.t, tileset: tileset?.identifier ?? '', flips: flipsOf(tile) },
      drawing: drawings.ofTile(layer, tile),
      appearance: () => drawings.appearanceOf(layer, tile),
      properties: customDataOf(data.get(tile.t) ?? ''),
    };
  });
}

function entityItem(layer: LdtkLayer, defs: Definitions, entity: LdtkEntity): SourceItem {
  const { __gridSize: size } = layer;
  const { width = size, height = size, px, __pivot: pivot, fieldInstances: fields } = entity;
  const topLeft = { x: px[0] - pivot[0] * width, y: px[1] - pivot[1] * height };
  const [column, row] = entity.__grid ?? [px[0] / size - pivot[0], px[1] / size - pivot[1]];
  const route = pointsOf(fields).map(({ x, y }) => ({
    x: (x - column) * size,
    y: (y - row) * size,
  }));
  return {
    ...itemOf(layer, defs, rectOfSize(width, height), [topLeft]),
    source: 'object',
    className: entity.__identifier,
    aliases: entity.__tags,
    properties: propertiesOf(fields),
    id: entity.iid,
    references: referencesOf(fields),
    route: route.length > 0 ? route : undefined,
  };
}
