import type { ArtFiles } from '../artwork/art-files.ts';
import { CATALOGUE } from '../game/catalogue.ts';
import { checkLevel } from '../level/check.ts';
import { InputError, quote } from '../level/input-error.ts';
import type { Level } from '../level/level.ts';
import { IMPORT_NOTES as NOTES } from '../text/import-notes.ts';
import { convertArt } from './art/convert-art.ts';
import { sizeOf } from './geometry.ts';
import { filterTerrain, objectNameOf } from './guess/filters.ts';
import { mapItems, type MappedItem } from './guess/mapping.ts';
import { headerOf } from './header.ts';
import type { ImportOptions } from './options.ts';
import { CellGrid } from './paint/cell-grid.ts';
import { SymbolTable } from './paint/symbol-table.ts';
import { TerrainPainter } from './paint/terrain.ts';
import { placeThings } from './paint/things.ts';
import { addFlag, addHighJump, addStart, warnIfOutOfReach } from './paint/ends.ts';
import { fillBetweenRooms } from './paint/rooms.ts';
import { applyRoute } from './paint/travel.ts';
import { addPennant, stringZipLines } from './paint/zip-lines.ts';
import { Notes, type ImportReport } from './report.ts';
import { isFromKit, layerNameOf, type SourceLevel } from './source-level.ts';

export interface Imported {
  readonly level: Level;
  /** The files that its `art` line names. */
  readonly art: ArtFiles;
  readonly report: ImportReport;
}

/** In their tiles. Up to this height, our hero still fits their gaps and clears their jumps. */
const TALLEST_UNSCALED_HERO = 2;
const TALLEST_HERO_SHARE = 0.75;
/** A tile with one side this many times the other is plainly squashed as a cell. */
const OBLONG = 1.5;

/** Where each layer has a grid of its own, the one with the most terrain on it counts. */
function tileSizeOf({ tile }: SourceLevel, terrain: readonly MappedItem[]): SourceLevel['tile'] {
  const counts = new Map<number | undefined, number>();
  for (const { item } of terrain.filter(({ item }) => item.source !== 'object')) {
    counts.set(item.layer.gridSize, (counts.get(item.layer.gridSize) ?? 0) + item.places.length);
  }
  const [size] = [...counts].sort((a, b) => b[1] - a[1])[0] ?? [];
  return size ? { width: size, height: size } : tile;
}

/** Halves the map until their hero is about a cell tall. Halves keep their grid in step with ours. */
function guessScale(source: SourceLevel, things: readonly MappedItem[]): number {
  const box = things.find(({ blueprint }) => blueprint.role === 'start')?.item.box;
  const height = box ? (box.bottom - box.top) / source.tile.height : 1;
  // A box as tall as most of the map is a zone, and says nothing of their hero.
  const isZone = height > TALLEST_HERO_SHARE * (sizeOf(source.bounds).height / source.tile.height);
  return height > TALLEST_UNSCALED_HERO && !isZone ? 2 ** -Math.floor(Math.log2(height)) : 1;
}

/** Makes a playable level of a source level, and accounts for everything in it. */
export function convertLevel(given: SourceLevel, options: ImportOptions = {}): Imported {
  const notes = new Notes();
  const { mapped, rows: mapping } = mapItems(given, options, notes);
  const terrain = mapped.filter(({ blueprint }) => blueprint.group === 'terrain');
  const things = mapped.filter(({ blueprint }) => blueprint.group !== 'terrain');
  const source = { ...given, tile: tileSizeOf(given, terrain) };

  const scale = options.scale ?? guessScale(source, things);
  if (!(scale > 0 && Number.isFinite(scale))) throw new InputError('The scale must be above 0.');
  const { width, height } = source.tile;
  if (Math.max(width / height, height / width) > OBLONG)
    notes.warn(NOTES.warnings.notSquare({ width, height }));
  const grid = new CellGrid(source, scale);
  const symbols = new SymbolTable(notes);

  const painter = new TerrainPainter(grid, notes);
  const kept = filterTerrain(terrain, options, notes);
  for (const piece of kept) painter.add(piece, symbols.of(piece));
  if (kept.length === 0) notes.warn(NOTES.warnings.noTerrain);
  const shapes = painter.finish();
  if (source.rooms) fillBetweenRooms(source.rooms, grid);
  const equipped = isFromKit(source) ? things : addPennant(things, notes);
  const routed = stringZipLines(equipped, notes).map((thing) => applyRoute(thing, grid, notes));
  const { signs, start = addStart(grid, notes), goals } = placeThings(routed, grid, symbols, notes);
  if (!isFromKit(source)) {
    const jumpsHigh = addHighJump(start, goals, grid, notes);
    if (goals.length === 0) addFlag(start, jumpsHigh, grid, notes);
    else warnIfOutOfReach(start, goals, grid, notes);
  }

  const art = options.art ? convertArt({ source, mapped, grid, shapes }, notes) : undefined;
  const header = headerOf(source, notes);
  const level: Level = {
    ...header,
    theme: options.theme ?? header.theme,
    signs,
    shapes,
    definitions: symbols.definitions,
    rows: grid.toRows(),
    ...(art && { art: art.link }),
  };
  if (!art) {
    for (const name of source.art.pictureLayers)
      notes.leaveOut(NOTES.what.pictureLayer({ name: quote(name) }), NOTES.why.drawnInTheme);
  }
  const items = terrain.map(({ item }) => item);
  const report = {
    scale,
    mapping,
    layers: [...new Set(items.map(layerNameOf))],
    objects: [...new Set(items.filter(({ source }) => source === 'object').map(objectNameOf))],
    leftOut: [...notes.leftOut, ...source.leftOut],
    warnings: [...checkLevel(level, CATALOGUE), ...notes.warnings],
  };
  return { level, art: art?.files ?? new Map(), report };
}
