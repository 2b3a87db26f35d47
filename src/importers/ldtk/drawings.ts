/** The pictures of an LDtk level: its background, its tiles by hand and by rule, and its entities. */
import type { Point } from '../../level/level.ts';
import { appearanceOf, type Appearance } from '../pictures/appearance.ts';
import {
  SourceImages,
  type Drawing,
  type DrawnLayer,
  type SourceImage,
  type Stamp,
} from '../pictures/source-art.ts';
import { resolvePath, type FileSet } from '../file-set.ts';
import {
  cornersOf,
  rectOfSize,
  shiftRect,
  type Aabb,
  type Flips,
  type Polygon,
} from '../geometry.ts';
import type { Definitions, LdtkEntity, LdtkLayer, LdtkLevel, TileInstance } from './schema.ts';

/** The corners that a picture's own go to, by its two bits of flip: across, then down. */
const FLIPPED_CORNERS = [
  [0, 1, 2, 3],
  [1, 0, 3, 2],
  [3, 2, 1, 0],
  [2, 3, 0, 1],
];

export const flipsOf = ({ f: bits }: TileInstance): Flips => ({
  x: (bits & 1) > 0,
  y: (bits & 2) > 0,
  diagonal: false,
});

function quadOf(box: Aabb, flips = 0): Polygon {
  const corners = cornersOf(box);
  return (FLIPPED_CORNERS[flips % FLIPPED_CORNERS.length] ?? []).flatMap((at) => corners[at] ?? []);
}

export class LdtkDrawings {
  readonly images: SourceImages;
  private readonly tiles = new Map<string, Drawing>();

  /** `path` is the project's, which all its images are relative to. */
  constructor(
    private readonly defs: Definitions,
    private readonly path: string,
    files: FileSet,
  ) {
    this.images = new SourceImages(files);
  }

  /** Equal tiles of a layer share one drawing. */
  ofTile(layer: LdtkLayer, { src, f: flips, a: opacity }: TileInstance): Drawing | undefined {
    const key = [layer.__identifier, src, flips, opacity].join();
    const known = this.tiles.get(key);
    if (known || !src) return known;
    const tileset = this.defs.tilesets.find(({ uid }) => uid === layer.__tilesetDefUid);
    const image = this.imageAt(layer.__tilesetRelPath || tileset?.relPath);
    if (!image) return undefined;
    const size = tileset?.tileGridSize ?? layer.__gridSize;
    const offset = { x: layer.__pxTotalOffsetX, y: layer.__pxTotalOffsetY };
    const drawing = {
      frames: [{ image, x: src[0], y: src[1], width: size, height: size }],
      quad: quadOf(shiftRect(rectOfSize(size, size), offset), flips),
      opacity,
    };
    this.tiles.set(key, drawing);
    return drawing;
  }

  /** Without the image, the project still has each tile's mean colour, as four hex digits: ARGB. */
  appearanceOf(layer: LdtkLayer, tile: TileInstance): Appearance | undefined {
    const seen = appearanceOf(
      this.ofTile(layer, tile)?.frames[0],
      flipsOf(tile),
      this.images.files,
    );
    const tileset = this.defs.tilesets.find(({ uid }) => uid === layer.__tilesetDefUid);
    const digits = tileset?.cachedPixelData?.averageColors.slice(4 * tile.t, 4 * tile.t + 4) ?? '';
    if (seen || !/^[\da-f]{4}$/i.test(digits)) return seen;
    const [alpha = 0, red = 0, green = 0, blue = 0] = [...digits].map((digit) =>
      parseInt(digit + digit, 16),
    );
    return { cover: alpha / 255, colour: [red, green, blue, 255] };
  }

  /** Fitted inside its box, at its pivot. LDtk's own icons have no file, and are not drawn. */
  ofEntity({ __tile: tile, __pivot: pivot }: LdtkEntity, box: Aabb): Drawing | undefined {
    const image = this.imageAt(
      this.defs.tilesets.find(({ uid }) => uid === tile?.tilesetUid)?.relPath,
    );
    if (!tile || !image) return undefined;
    const { x, y, w: width, h: height } = tile;
    const [across, down] = [box.right - box.left, box.bottom - box.top];
    const scale = Math.min(across / width, down / height);
    const corner = {
      x: box.left + pivot[0] * (across - width * scale),
      y: box.top + pivot[1] * (down - height * scale),
    };
    const quad = quadOf(shiftRect(rectOfSize(width * scale, height * scale), corner));
    return { frames: [{ image, x, y, width, height }], quad };
  }

  backgroundOf({ bgRelPath, __bgPos: place, bgPos }: LdtkLevel): DrawnLayer[] {
    const image = this.imageAt(bgRelPath);
    if (!image) return [];
    const [x, y, width, height] = place?.cropRect ?? [0, 0, image.width, image.height];
    const [across, down] = place?.scale ?? [1, 1];
    const [left, top] = place?.topLeftPx ?? [0, 0];
    const size = { x: width * across, y: height * down };
    const drawing = {
      frames: [{ image, x, y, width, height }],
      quad: quadOf(rectOfSize(size.x, size.y)),
    };
    const repeat = bgPos === 'Repeat' ? size : undefined;
    return [{ name: '', stamps: [{ drawing, x: left, y: top }], opacity: 1, repeat }];
  }

  /** `entities` are its entities' stamps. A layer with parallax lies as drawn from the level's `middle`. */
  layerOf(layer: LdtkLayer, entities: readonly Stamp[], middle: Point): DrawnLayer {
    const tiles = [...layer.autoLayerTiles, ...layer.gridTiles].flatMap((tile) => {
      const drawing = this.ofTile(layer, tile);
      return drawing ? { drawing, x: tile.px[0], y: tile.px[1] } : [];
    });
    const drawn = {
      name: layer.__identifier,
      stamps: [...tiles, ...entities],
      opacity: layer.__opacity,
    };
    const definition = this.defs.layers.find(({ uid }) => uid === layer.layerDefUid);
    if (!definition?.parallaxFactorX && !definition?.parallaxFactorY) return drawn;

    const factor = { x: 1 - definition.parallaxFactorX, y: 1 - definition.parallaxFactorY };
    const scale = definition.parallaxScaling ? Math.max(factor.x, 0.01) : 1;
    return {
      ...drawn,
      stamps: scaled(drawn.stamps, scale, middle),
      parallax: { factor, origin: middle },
    };
  }

  private imageAt(reference: string | undefined): SourceImage | undefined {
    return reference ? this.images.find(resolvePath(this.path, reference)) : undefined;
  }
}

function scaled(stamps: readonly Stamp[], scale: number, about: Point): readonly Stamp[] {
  if (scale === 1) return stamps;
  return stamps.map(({ drawing, x, y }) => ({
    drawing: { ...drawing, quad: drawing.quad.map((at) => ({ x: at.x * scale, y: at.y * scale })) },
    x: about.x + (x - about.x) * scale,
    y: about.y + (y - about.y) * scale,
  }));
}
