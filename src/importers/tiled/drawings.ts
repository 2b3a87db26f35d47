/** The pictures of Tiled's tiles and layers. */
import { MAX_FRAMES } from '../../artwork/tile-art.ts';
import type { Point } from '../../level/level.ts';
import {
  colourOf,
  type Drawing,
  type DrawnLayer,
  type SourceFrame,
  type SourceImages,
} from '../pictures/source-art.ts';
import { resolvePath } from '../file-set.ts';
import { cornersOf, rectOfSize, type Polygon } from '../geometry.ts';
import type { TileUse } from './external-files.ts';
import type { TiledLayer } from './schema.ts';

/** What a layer inherits from its groups. */
export interface LayerStyle {
  readonly opacity: number;
  /** Red, green and blue, from 0 to 1. */
  readonly tint: readonly number[];
  readonly factor: Point;
}

export const PLAIN_STYLE: LayerStyle = { opacity: 1, tint: [1, 1, 1], factor: { x: 1, y: 1 } };

export function styleOf(layer: TiledLayer, parent: LayerStyle): LayerStyle {
  const digits = colourOf(layer.tintcolor) ? (layer.tintcolor?.match(/\w\w/g) ?? []) : [];
  const channels = digits.map((pair) => parseInt(pair, 16) / 255);
  const alpha = channels.length > 3 ? channels.shift() : 1;
  return {
    opacity: parent.opacity * Math.min(Math.max(layer.opacity, 0), 1) * (alpha ?? 1),
    tint: parent.tint.map((channel, index) => channel * (channels[index] ?? 1)),
    factor: { x: parent.factor.x * layer.parallaxx, y: parent.factor.y * layer.parallaxy },
  };
}

export function drawnStyleOf(
  { opacity, tint, factor }: LayerStyle,
  origin: Point,
): Pick<DrawnLayer, 'opacity' | 'tint' | 'parallax'> {
  const digits = tint.map((channel) =>
    Math.round(channel * 255)
      .toString(16)
      .padStart(2, '0'),
  );
  return {
    opacity,
    tint: tint.some((channel) => channel < 1) ? `#${digits.join('')}` : undefined,
    parallax: factor.x === 1 && factor.y === 1 ? undefined : { factor, origin },
  };
}

/** A tile has an image of its own, or is cut from its tileset's. */
function frameOf(
  { tileset, tiles, path }: TileUse,
  id: number,
  images: SourceImages,
): SourceFrame | undefined {
  const tile = tiles.get(id);
  if (tile?.image) {
    const image = images.find(resolvePath(path, tile.image));
    const { x = 0, y = 0 } = tile;
    return (
      image && {
        image,
        x,
        y,
        width: tile.width || image.width,
        height: tile.height || image.height,
      }
    );
  }
  const { tilewidth: width, tileheight: height, margin, spacing } = tileset;
  if (!tileset.image) return undefined;
  const image = images.find(resolvePath(path, tileset.image), colourOf(tileset.transparentcolor));
  if (!image) return undefined;
  const columns = Math.floor((image.width - margin + spacing) / (width + spacing));
  const x = margin + (id % columns) * (width + spacing);
  const y = margin + Math.floor(id / columns) * (height + spacing);
  return columns > 0 && y < image.height ? { image, x, y, width, height } : undefined;
}

export function drawTile(use: TileUse, quad: Polygon, images: SourceImages): Drawing | undefined {
  const animation = use.tile?.animation?.slice(0, MAX_FRAMES) ?? [];
  const frames =
    animation.length > 0
      ? animation.flatMap(({ tileid, duration }) => {
          const frame = frameOf(use, tileid, images);
          return frame ? { ...frame, milliseconds: Math.min(Math.max(duration, 1), 1e7) } : [];
        })
      : [frameOf(use, use.id, images) ?? []].flat();
  return frames.length > 0 ? { frames, quad } : undefined;
}

/** `path` is the map's. */
export function drawImageLayer(
  layer: TiledLayer,
  path: string,
  images: SourceImages,
): { drawing: Drawing; repeat?: Point } | undefined {
  const image =
    layer.image && images.find(resolvePath(path, layer.image), colourOf(layer.transparentcolor));
  if (!image) return undefined;
  const { width, height } = image;
  const { repeatx, repeaty } = layer;
  return {
    drawing: {
      frames: [{ image, x: 0, y: 0, width, height }],
      quad: cornersOf(rectOfSize(width, height)),
    },
    repeat: repeatx || repeaty ? { x: repeatx ? width : 0, y: repeaty ? height : 0 } : undefined,
  };
}
