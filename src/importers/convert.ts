import { CATALOGUE } from '../game/catalogue.ts';
import { checkLevel } from '../level/check.ts';
import { InputError } from '../level/input-error.ts';
import type { Level } from '../level/level.ts';
import { filterTerrain, objectNameOf } from './guess/filters.ts';
import { mapStamps, type Mapped } from './guess/mapping.ts';
import { headerOf } from './header.ts';
import type { ImportOptions } from './options.ts';
import { Canvas } from './paint/canvas.ts';
import { Inks } from './paint/inks.ts';
import { TerrainPainter } from './paint/terrain.ts';
import { placeThings } from './paint/things.ts';
import { Notes, type ImportReport } from './report.ts';
import { layerNameOf, type SourceLevel } from './source-level.ts';

export interface Imported {
  readonly level: Level;
  readonly report: ImportReport;
}

/** In their tiles. Up to this height, our hero still fits their gaps and clears their jumps. */
const TALLEST_UNSCALED_HERO = 2;

/** Halves the map until their hero is about a cell tall. Halves keep their grid in step with ours. */
function guessScale(sketch: SourceLevel, things: readonly Mapped[]): number {
  const box = things.find(({ blueprint }) => blueprint.role === 'start')?.stamp.box;
  const height = box ? (box.bottom - box.top) / sketch.tile.height : 1;
  return height > TALLEST_UNSCALED_HERO ? 2 ** -Math.floor(Math.log2(height)) : 1;
}

/** Makes a playable level of a sketch, and accounts for everything in it. */
export function convertSketch(sketch: SourceLevel, options: ImportOptions = {}): Imported {
  const notes = new Notes();
  const { mapped, rows: mapping } = mapStamps(sketch.stamps, options, notes);
  const terrain = mapped.filter(({ blueprint }) => blueprint.group === 'terrain');
  const things = mapped.filter(({ blueprint }) => blueprint.group !== 'terrain');

  const scale = options.scale ?? guessScale(sketch, things);
  if (!(scale > 0 && Number.isFinite(scale))) throw new InputError('The scale must be above 0.');
  const canvas = new Canvas(sketch, scale);
  const inks = new Inks(notes);

  const painter = new TerrainPainter(canvas, notes);
  const kept = filterTerrain(terrain, options, notes);
  for (const piece of kept) painter.add(piece, inks.of(piece));
  if (kept.length === 0) notes.warn('There is no terrain. Map a layer or a class to ground.');
  const shapes = painter.finish();
  const signs = placeThings(things, canvas, inks, notes);

  const header = headerOf(sketch, notes);
  const level: Level = {
    ...header,
    theme: options.theme ?? header.theme,
    signs,
    shapes,
    definitions: inks.definitions,
    rows: canvas.toRows(),
  };
  const stamps = terrain.map(({ stamp }) => stamp);
  const report = {
    scale,
    mapping,
    layers: [...new Set(stamps.map(layerNameOf))],
    objects: [...new Set(stamps.filter(({ source }) => source === 'object').map(objectNameOf))],
    leftOut: [...notes.leftOut, ...sketch.leftOut],
    warnings: [...checkLevel(level, CATALOGUE), ...notes.warnings],
  };
  return { level, report };
}
