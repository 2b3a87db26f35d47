import { InputError, located, quote } from '../../level/input-error.ts';
import type { Point } from '../../level/level.ts';
import { LIMITS } from '../../level/limits.ts';
import { Budget, tileBudget } from '../budget.ts';
import { validate } from '../document.ts';
import { gather } from '../gather.ts';
import { add, ORIGIN } from '../geometry.ts';
import { Notes } from '../report.ts';
import { layerNameOf, type Stamp } from '../source-level.ts';
import { isBlank, plainTile, type FindTile, type Library } from './library.ts';
import { Layer, type Chunk, type MapObject, type TiledMap } from './schema.ts';
import { applyTemplate, objectStamp, tileStamp, type Setting } from './stamps.ts';
import { BYTES_PER_TILE, readTileData } from './tile-data.ts';

const DEEPEST_GROUP = 32;

/** Walks a map's layers, groups and all, and gathers what is on them. */
export class LayerReader {
  private readonly stamps: Stamp[] = [];
  private readonly notes = new Notes();
  private readonly findTile: FindTile;
  private readonly cells = new Budget(LIMITS.fileBytes / BYTES_PER_TILE, 'cells in its layers');
  private readonly tiles = tileBudget();
  private readonly objects = new Budget(100_000, 'objects and different tiles');
  private readonly details = new Budget(2_000_000, 'corners and properties');

  constructor(
    private readonly map: TiledMap,
    private readonly path: string,
    private readonly library: Library,
  ) {
    this.findTile = library.tileFinder(map.tilesets, path);
  }

  readAll(): { stamps: Stamp[]; notes: Notes } {
    this.readLayers(this.map.layers, {
      layer: [],
      layerClass: '',
      offset: ORIGIN,
      properties: [],
      hasParallax: false,
      grid: { width: this.map.tilewidth, height: this.map.tileheight },
    });
    return { stamps: this.stamps, notes: this.notes };
  }

  private readLayers(layers: readonly unknown[], parent: Setting): void {
    if (parent.layer.length > DEEPEST_GROUP) {
      throw new InputError(`Groups are nested deeper than the limit of ${DEEPEST_GROUP}.`);
    }
    for (const [index, data] of layers.entries()) {
      const layer = located(`Layer ${index + 1}`, () => validate(Layer, data));
      const setting: Setting = {
        layer: [...parent.layer, layer.name || 'unnamed layer'],
        layerClass: layer.class || parent.layerClass,
        offset: add(parent.offset, { x: layer.offsetx, y: layer.offsety }),
        properties: [...parent.properties, ...layer.properties],
        hasParallax: parent.hasParallax || layer.parallaxx !== 1 || layer.parallaxy !== 1,
        grid: parent.grid,
      };
      this.details.spend(setting.properties.length);
      const name = quote(layerNameOf(setting));
      if (layer.type === 'group') this.readLayers(layer.layers, setting);
      else if (layer.type === 'tilelayer')
        located(`Layer ${name}`, () => this.readTiles(layer, setting));
      else if (layer.type === 'objectgroup')
        layer.objects.forEach((it) => this.readObject(it, setting));
      else this.notes.leaveOut(`the layer ${name}`, 'pictures are not imported.');
    }
  }

  private chunksOf({ chunks, data = [], width, height }: Layer): Chunk[] {
    if (chunks) return chunks;
    const isEmpty = typeof data === 'string' ? data.trim() === '' : data.length === 0;
    if (this.map.infinite && isEmpty) return [];
    return [{ ...ORIGIN, width: width ?? this.map.width, height: height ?? this.map.height, data }];
  }

  private readTiles(layer: Layer, setting: Setting): void {
    const { grid, offset } = setting;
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
      const use = this.findTile(gid) ?? plainTile(setting.grid);
      this.keep(tileStamp(setting, use, places));
    }
  }

  private readObject(instance: MapObject, setting: Setting): void {
    this.objects.spend(1);
    const template = instance.template
      ? this.library.template(instance.template, this.path)
      : undefined;
    const object = template ? applyTemplate(template.object, instance) : instance;
    // A template counts tile ids by its own tileset.
    const findTile = template && !instance.gid ? template.findTile : this.findTile;
    const use = object.gid ? (findTile(object.gid) ?? plainTile(setting.grid)) : undefined;
    this.keep(objectStamp(setting, object, use));
  }

  private keep(stamp: Stamp): void {
    this.details.spend(stamp.outlines.flat().length + stamp.properties.size);
    this.stamps.push(stamp);
  }
}
