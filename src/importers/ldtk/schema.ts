/** The parts of LDtk's JSON format that an import uses. */
import * as v from 'valibot';
import { Count, Counts, Pixels, Size } from '../document.ts';

const list = <Item extends v.GenericSchema>(
  item: Item,
): v.NullishSchema<v.ArraySchema<Item, undefined>, readonly []> => v.nullish(v.array(item), []);

const Pair = v.tuple([Pixels, Pixels]);
const Opacity = v.optional(v.pipe(v.number(), v.minValue(0), v.maxValue(1)), 1);
const Name = v.nullish(v.string(), '');

const FieldInstance = v.object({
  __identifier: v.string(),
  __value: v.optional(v.unknown()),
});

export const PointValue = v.object({ cx: Pixels, cy: Pixels });
export const ReferenceValue = v.object({ entityIid: v.string() });

const LdtkEntity = v.object({
  __identifier: v.string(),
  iid: v.optional(v.string()),
  __grid: v.optional(Pair),
  __tags: list(v.string()),
  __pivot: v.optional(Pair, [0, 0]),
  __tile: v.nullish(
    v.object({
      tilesetUid: v.number(),
      x: v.optional(Pixels, 0),
      y: v.optional(Pixels, 0),
      w: v.optional(Size, 1),
      h: v.optional(Size, 1),
    }),
  ),
  px: Pair,
  width: v.optional(Pixels),
  height: v.optional(Pixels),
  fieldInstances: list(FieldInstance),
});

const TileInstance = v.object({
  px: Pair,
  src: v.optional(Pair),
  a: Opacity,
  t: v.optional(Count, 0),
  f: v.optional(Count, 0),
});

const LdtkLayer = v.object({
  __identifier: v.string(),
  __type: v.string(),
  __cWid: Count,
  __cHei: Count,
  __gridSize: Size,
  __pxTotalOffsetX: v.optional(Pixels, 0),
  __pxTotalOffsetY: v.optional(Pixels, 0),
  __tilesetDefUid: v.nullish(v.number()),
  __tilesetRelPath: Name,
  __opacity: Opacity,
  visible: v.optional(v.boolean(), true),
  layerDefUid: v.optional(v.number()),
  intGridCsv: v.optional(Counts),
  entityInstances: list(LdtkEntity),
  gridTiles: list(TileInstance),
  autoLayerTiles: list(TileInstance),
});

export const LdtkLevel = v.object({
  identifier: v.string(),
  pxWid: Size,
  pxHei: Size,
  __bgColor: Name,
  bgRelPath: Name,
  bgPos: Name,
  __bgPos: v.nullish(
    v.object({ topLeftPx: Pair, scale: Pair, cropRect: v.tuple([Pixels, Pixels, Pixels, Pixels]) }),
  ),
  fieldInstances: list(FieldInstance),
  layerInstances: v.array(LdtkLayer),
});

/** A level is checked in full only when it is read. */
export const LevelEntry = v.looseObject({
  identifier: v.string(),
  externalRelPath: Name,
  worldX: v.optional(Pixels),
  worldY: v.optional(Pixels),
  worldDepth: v.optional(Pixels, 0),
});

const LayerDefinition = v.object({
  uid: v.number(),
  parallaxFactorX: v.optional(v.number(), 0),
  parallaxFactorY: v.optional(v.number(), 0),
  parallaxScaling: v.optional(v.boolean(), false),
  intGridValues: list(
    v.object({ value: v.optional(Count), identifier: Name, groupUid: v.optional(v.number()) }),
  ),
  autoRuleGroups: list(
    v.object({ name: Name, rules: list(v.object({ pattern: list(v.number()) })) }),
  ),
  intGridValuesGroups: list(v.object({ uid: v.number(), identifier: Name })),
});

const TilesetDefinition = v.object({
  uid: v.number(),
  identifier: Name,
  relPath: Name,
  tileGridSize: v.optional(Size),
  cachedPixelData: v.nullish(v.object({ averageColors: Name })),
  customData: list(v.object({ tileId: Count, data: v.string() })),
  enumTags: list(v.object({ enumValueId: v.string(), tileIds: Counts })),
});

export const Definitions = v.object({
  layers: list(LayerDefinition),
  tilesets: list(TilesetDefinition),
});

export const Project = v.object({
  defs: v.optional(Definitions, {}),
  worldLayout: Name,
  levels: list(LevelEntry),
  worlds: list(v.object({ identifier: v.string(), worldLayout: Name, levels: list(LevelEntry) })),
});

export type FieldInstance = v.InferOutput<typeof FieldInstance>;
export type LdtkEntity = v.InferOutput<typeof LdtkEntity>;
export type LdtkLayer = v.InferOutput<typeof LdtkLayer>;
export type LdtkLevel = v.InferOutput<typeof LdtkLevel>;
export type TileInstance = v.InferOutput<typeof TileInstance>;
export type LevelEntry = v.InferOutput<typeof LevelEntry>;
export type Definitions = v.InferOutput<typeof Definitions>;
