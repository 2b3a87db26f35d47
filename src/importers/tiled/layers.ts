import { InputError, located, quote } from '../../level/input-error.ts';
import type { Point } from '../../level/level.ts';
import { LIMITS } from '../../level/limits.ts';
import { IMPORT_NOTES as NOTES } from '../../text/import-notes.ts';
import {
  colourOf,
  type DrawnLayer,
  type SourceArt,
  type SourceImages,
} from '../pictures/source-art.ts';
import { Budget, tileBudget } from '../budget.ts';
import { validate } from '../document.ts';
import { gather } from '../gather.ts';
import { add, ORIGIN } from '../geometry.ts';
import { Notes } from '../report.ts';
import { layerNameOf, type SourceItem } from '../source-level.ts';
import type { ClassDefaults } from './classes.ts';
import { drawImageLayer, drawnStyleOf, PLAIN_STYLE, styleOf } from './drawings.ts';
import {
  isAutomapping,
  isBlank,
  plainTile,
  type FindTile,
  type ExternalFiles,
} from './external-files.ts';
import { TiledLayer, type TiledChunk, type MapObject, type TiledMap } from './schema.ts';
import { applyTemplate, objectItem, tileItem, type LayerContext } from './items.ts';
import { BYTES_PER_TILE, readTileData } from './tile-data.ts';

const DEEPEST_GROUP = 32;

/** Walks a map's layers, groups and all, and gathers what is on them. */
export class LayerReader {
  private readonly items: SourceItem[] = [];
  private readonly drawn: DrawnLayer[] = [];
  private readonly pictureLayers: string[] = [];
  private readonly notes = new Notes();
  private readonly findTile: FindTile;
  private readonly cells = new Budget(LIMITS.fileBytes / BYTES_PER_TILE, 'cells in its layers');
  private readonly tiles = tileBudget();
  private readonly objects = new Budget(100_000, 'objects and different tiles');
  private readonly details = new Budget(2_000_000, 'corners and properties');

  constructor(
    private readonly map: TiledMap,
    private readonly path: string,
    private readonly externals: ExternalFiles,
    private readonly classes: ClassDefaults,
  ) {
    this.findTile = externals.tileFinder(map.tilesets, path);
  }

  readAll(images: SourceImages): { items: SourceItem[]; art: SourceArt; notes: Notes } {
    this.readLayers(this.map.layers, {
      layer: { path: [] },
      classes: this.classes,
      offset: ORIGIN,
      properties: [],
      style: PLAIN_STYLE,
      images,
      grid: { width: this.map.tilewidth, height: this.map.tileheight },
    });
    const { items, drawn: layers, pictureLayers, notes } = this;
    const background = colourOf(this.map.backgroundcolor);
    return { items, art: images.toArt({ background, layers, pictureLayers }), notes };
  }

  private readLayers(layers: readonly unknown[], parent: LayerContext): void {
    if (parent.layer.path.length > DEEPEST_GROUP) {
      throw new InputError(`Groups are nested deeper than the limit of ${DEEPEST_GROUP}.`);
    }
    for (const [index, data] of layers.entries()) {
      const layer = located(`Layer ${index + 1}`, () => validate(TiledLayer, data));
      const context: LayerContext = {
        ...parent,
        layer: {
          path: [...parent.layer.path, layer.name || 'unnamed layer'],
          className: layer.class || parent.layer.className,
          isHidden: parent.layer.isHidden || layer.visible === false,
          hasParallax: parent.layer.hasParallax || layer.parallaxx !== 1 || layer.parallaxy !== 1,
        },
        offset: add(parent.offset, { x: layer.offsetx, y: layer.offsety }),
        style: styleOf(layer, parent.style),
        properties: [...parent.properties, ...this.classes.of(layer.class), ...layer.properties],
      };
      this.details.spend(context.properties.length);
      if (layer.type === 'group') this.readLayers(layer.layers, context);
      else this.readLayer(layer, context);
    }
  }

  private readLayer(layer: TiledLayer, context: LayerContext): void {
    const name = layerNameOf(context);
    const first = this.items.length;
    if (layer.type === 'tilelayer')
      located(`Layer ${quote(name)}`, () => this.readTiles(layer, context));
    else if (layer.type === 'objectgroup')
      layer.objects.forEach((it) => this.readObject(it, context));
    else this.pictureLayers.push(name);
    if (context.layer.isHidden) return;

    const stamps = this.items
      .slice(first)
      .flatMap(({ drawing, places, isHidden }) =>
        drawing && !isHidden ? places.map((place) => ({ ...place, drawing })) : [],
      );
    if (layer.type === 'tilelayer') stamps.sort((a, b) => a.y - b.y || a.x - b.x);
    else if (layer.draworder !== 'index') stamps.sort((a, b) => a.y - b.y);
    const { drawing, repeat } = drawImageLayer(layer, this.path, context.images) ?? {};
    if (drawing) stamps.push({ ...context.offset, drawing });
    const origin = { x: this.map.parallaxoriginx, y: this.map.parallaxoriginy };
    this.drawn.push({ name, stamps, repeat, ...drawnStyleOf(context.style, origin) });
  }

  private chunksOf({ chunks, data = [], width, height }: TiledLayer): TiledChunk[] {
    if (chunks) return chunks;
    const isEmpty = typeof data === 'string' ? data.trim() === '' : data.length === 0;
    if (this.map.infinite && isEmpty) return [];
    return [{ ...ORIGIN, width: width ?? this.map.width, height: height ?? this.map.height, data }];
  }

  private readTiles(layer: TiledLayer, context: LayerContext): void {
    const { grid, offset } = context;
    const placesByGid = new Map<number, Point[]>();
    for (const chunk of this.chunksOf(layer)) {
      this.cells.spend(chunk.width * chunk.height);
      readTileData(chunk, layer.compression).forEach((gid: number, index: number) => {
        if (isBlank(gid)) return;
        this.tiles.spend(1);
        if (!placesByGid.has(gid)) this.objects.spend(1);
        gather(placesByGid, gid, {
          x: offset.x + (chunk.x + (index % chunk.width)) * grid.width,
          y: offset.y + (chunk.y + Math.floor(index / chunk.width) + 1) * grid.height,
        });
      });
    }
    for (const [gid, places] of placesByGid) {
      const use = this.findTile(gid) ?? plainTile(gid, grid);
      if (!isAutomapping(use)) this.keep(tileItem(context, use, places));
      else this.notes.leaveOut(NOTES.what.automapping, NOTES.why.tiledRules, places.length);
    }
  }

  private readObject(instance: MapObject, context: LayerContext): void {
    this.objects.spend(1);
    const template = instance.template
      ? this.externals.template(instance.template, this.path)
      : undefined;
    const object = template ? applyTemplate(template.object, instance) : instance;
    // A template counts tile ids by its own tileset.
    const findTile = template && !instance.gid ? template.findTile : this.findTile;
    const use = object.gid
      ? (findTile(object.gid) ?? plainTile(object.gid, context.grid))
      : undefined;
    this.keep(objectItem(context, object, use));
  }

  private keep(item: SourceItem): void {
    this.details.spend(item.outlines.flat().length + item.properties.size);
    this.items.push(item);
  }
}
