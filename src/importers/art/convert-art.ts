/** Writes what a map's editor draws as the files of a level's art. */
import { nameFor, type ArtFiles } from '../../artwork/art-files.ts';
import { checkPixelCount } from '../../artwork/image.ts';
import {
  checkStampCount,
  writeTileArt,
  type ArtLayer,
  type ArtTile,
} from '../../artwork/tile-art.ts';
import { InputError, orRefusal, quote } from '../../level/input-error.ts';
import type { ArtLink, Point } from '../../level/level.ts';
import { IMPORT_NOTES as NOTES } from '../../text/import-notes.ts';
import { ORIGIN, subtract, type Polygon } from '../geometry.ts';
import type { MappedItem } from '../guess/mapping.ts';
import { roundOff, type CellGrid } from '../paint/cell-grid.ts';
import type { Notes } from '../report.ts';
import { layerNameOf, type SourceLevel } from '../source-level.ts';
import { coverageOf } from './coverage.ts';
import type { Drawing, DrawnLayer, SourceImage } from '../pictures/source-art.ts';

const MAX_NAMED = 5;

export interface ConvertedArt {
  readonly link: ArtLink;
  readonly files: ArtFiles;
}

/** The level as it has been painted. */
interface Painted {
  readonly source: SourceLevel;
  readonly mapped: readonly MappedItem[];
  readonly grid: CellGrid;
  readonly shapes: readonly Polygon[];
}

const pairOf = ({ x, y }: Point): [number, number] => [roundOff(x), roundOff(y)];

/** A coin's tile must not stay behind when the coin is taken. */
function withoutThings({ source, mapped }: Painted): DrawnLayer[] {
  const things = mapped.filter(({ blueprint }) => !blueprint.tile).map(({ item }) => item);
  const drawings = new Set(things.map(({ drawing }) => drawing));
  const cells = new Set(
    things
      .filter((item) => item.source === 'value')
      .flatMap((item) => item.places.map(({ x, y }) => `${layerNameOf(item)} ${x} ${y}`)),
  );
  return source.art.layers
    .map(({ stamps, ...layer }) => ({
      ...layer,
      stamps: stamps.filter(
        ({ drawing, x, y }) => !drawings.has(drawing) && !cells.has(`${layer.name} ${x} ${y}`),
      ),
    }))
    .filter(({ stamps }) => stamps.length > 0);
}

/** Numbers the images and the tiles, so that equal ones are written once. */
class TileTable {
  readonly images: SourceImage[] = [];
  readonly tiles: ArtTile[] = [];
  private readonly byDrawing = new Map<Drawing, number>();
  private readonly byContent = new Map<string, number>();

  numberOf(drawing: Drawing): number {
    const number = this.byDrawing.get(drawing) ?? this.add(drawing);
    this.byDrawing.set(drawing, number);
    return number;
  }

  private add({ frames, quad, opacity }: Drawing): number {
    const corner = (index: number): [number, number] => pairOf(quad[index] ?? ORIGIN);
    const tile: ArtTile = {
      frames: frames.map((frame) => ({ ...frame, image: this.imageNumberOf(frame.image) })),
      quad: [corner(0), corner(1), corner(2), corner(3)],
      opacity: opacity === 1 ? undefined : opacity,
    };
    const key = JSON.stringify(tile);
    const number = this.byContent.get(key) ?? this.tiles.push(tile) - 1;
    this.byContent.set(key, number);
    return number;
  }

  private imageNumberOf(image: SourceImage): number {
    const known = this.images.findIndex(
      ({ bytes, transparent }) => bytes === image.bytes && transparent === image.transparent,
    );
    return known >= 0 ? known : this.images.push(image) - 1;
  }
}

/** Neighbours that are drawn alike become one layer, which keeps a world of many rooms quick. */
function writeLayers(layers: readonly DrawnLayer[], corner: Point, table: TileTable): ArtLayer[] {
  const written: ArtLayer[] = [];
  let lastStyle = '';
  for (const { stamps, opacity, tint, parallax, repeat } of layers) {
    const style = {
      opacity,
      tint,
      parallax: parallax && {
        factor: pairOf(parallax.factor),
        origin: pairOf(subtract(parallax.origin, corner)),
      },
      repeat: repeat && pairOf(repeat),
    };
    if (JSON.stringify(style) !== lastStyle) written.push({ ...style, stamps: [] });
    lastStyle = JSON.stringify(style);
    for (const stamp of stamps) {
      written
        .at(-1)
        ?.stamps.push(table.numberOf(stamp.drawing), ...pairOf(subtract(stamp, corner)));
    }
  }
  return written;
}

function writeArt(painted: Painted, layers: readonly DrawnLayer[], notes: Notes): ConvertedArt {
  const { source, mapped, grid, shapes } = painted;
  checkStampCount(layers.reduce((sum, { stamps }) => sum + stamps.length, 0));
  const table = new TileTable();
  const written = writeLayers(layers, { x: source.bounds.left, y: source.bounds.top }, table);
  checkPixelCount(table.images);

  const { showsGround, ...shown } = coverageOf(
    layers.flatMap(({ parallax, stamps }) => (parallax ? [] : stamps)),
    new Set(mapped.map(({ item }) => item.drawing)),
    grid,
  );
  const images = table.images.map((image) => ({
    ...image,
    file: nameFor(image.bytes, image.extension),
  }));
  const bytes = writeTileArt({
    cell: [source.tile.width / grid.scale, source.tile.height / grid.scale],
    background: source.art.background,
    images,
    tiles: table.tiles,
    layers: written,
    ...shown,
    shapes: showsGround ? shapes.map(([first = ORIGIN]) => pairOf(first)) : [],
  });
  if (!showsGround) notes.warn(NOTES.warnings.themeGround);
  const file = nameFor(bytes, 'json');
  return {
    link: { file, x: 0, y: 0, isHidden: false },
    files: new Map([[file, bytes], ...images.map((image) => [image.file, image.bytes] as const)]),
  };
}

/** Gives nothing if no picture came with the map, or if they are past a limit. */
export function convertArt(painted: Painted, notes: Notes): ConvertedArt | undefined {
  const { missing, faults } = painted.source.art;
  const layers = withoutThings(painted);
  for (const fault of faults) notes.warn(fault);
  if (missing.length > 0) {
    const names = missing.slice(0, MAX_NAMED).map(quote).join(', ');
    const count = missing.length - MAX_NAMED;
    notes.warn(
      count > 0
        ? NOTES.warnings.manyPicturesMissing({ names, count })
        : NOTES.warnings.picturesMissing({ names }),
    );
  }
  if (layers.length === 0) return undefined;
  const art = orRefusal(() => writeArt(painted, layers, notes));
  if (!(art instanceof InputError)) return art;
  notes.warn(NOTES.warnings.artRefused({ error: art.message }));
  return undefined;
}
