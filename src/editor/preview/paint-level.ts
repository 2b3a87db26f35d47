import { splitTerrain } from '../../artwork/shown-terrain.ts';
import { CATALOGUE } from '../../game/catalogue.ts';
import type { Area } from '../../level/dressing/region.ts';
import { legendOf, type Entry } from '../../level/legend.ts';
import type { Level, Point } from '../../level/level.ts';
import { pictureOf } from '../../view/art/picture.ts';
import { LAVA_ORANGE } from '../../view/mesh/colour.ts';
import type { LoadedTileArt } from '../../view/own-art/load.ts';
import { ICE } from '../../view/themes/motifs/inlays.ts';
import { PALETTES } from '../../view/themes/palettes.ts';
import type { Palette } from '../../view/themes/theme.ts';
import { pointsIn } from '../model/area.ts';
import type { Shape } from '../model/shapes.ts';
import { paintArt } from './paint-art.ts';

interface FilledCell extends Point {
  readonly entry: Entry;
}

/** Things are drawn at least this many pixels large, so that they can be found in a large level. */
const SMALLEST_THING = 14;
/** The share of a cell that grass, moss or snow covers. */
const CAP = 0.3;

const css = (colour: number): string => `#${colour.toString(16).padStart(6, '0')}`;

type Context = CanvasRenderingContext2D;

function paintSky(context: Context, { sky }: Palette, { x, y, width, height }: Area): void {
  const gradient = context.createLinearGradient(0, y, 0, y + height);
  sky.forEach((colour, index) => gradient.addColorStop(index / (sky.length - 1), css(colour)));
  context.fillStyle = gradient;
  context.fillRect(x, y, width, height);
}

function paintShape(context: Context, { ground }: Palette, shape: Shape): void {
  const outline = new Path2D(`M${shape.map(({ x, y }) => `${x} ${y}`).join('L')}z`);
  context.save();
  context.clip(outline);
  context.fillStyle = css(ground.cap);
  context.fill(outline);
  // What the shape no longer covers once it is lowered is its top.
  context.translate(0, CAP);
  context.fillStyle = css(ground.fill);
  context.fill(outline);
  context.restore();
}

const isBlock = (entry: Entry | undefined): boolean => entry?.blueprint.tile?.shape === 'block';
/** Metal is known by its rivets, so it has its picture. */
const isPlain = (entry: Entry): boolean =>
  (isBlock(entry) && !entry.blueprint.tile?.hard) || entry.blueprint.tile?.flows === 'liquid';

function paintPlain(
  context: Context,
  theme: Palette,
  { x, y, entry }: FilledCell,
  isTop: boolean,
): void {
  const material = entry.blueprint.tile?.slippery ? ICE : theme.ground;
  const liquid = entry.kind === 'lava' ? LAVA_ORANGE : theme.water;
  context.fillStyle = css(isBlock(entry) ? material.fill : liquid);
  context.fillRect(x, y, 1, 1);
  context.fillStyle = css(material.cap);
  if (isTop && isBlock(entry)) context.fillRect(x, y, 1, CAP);
}

function paintPictures(context: Context, cells: readonly FilledCell[], tile: number): void {
  const pictures = new Map<Entry, HTMLCanvasElement>();
  for (const { x, y, entry } of cells) {
    const { kind, fields, blueprint } = entry;
    const size = blueprint.group === 'terrain' ? 1 : Math.max(1, SMALLEST_THING / tile);
    const picture =
      pictures.get(entry) ?? pictureOf(kind, { size: Math.ceil(size * tile), fields });
    pictures.set(entry, picture);
    context.drawImage(picture, x + 0.5 - size / 2, y + 1 - size, size, size);
  }
}

/** A quick preview of part of a level, in its theme's colours, at `tile` pixels to a tile. */
export function paintLevel(
  context: Context,
  whole: Level,
  area: Area,
  tile: number,
  art?: LoadedTileArt,
): void {
  const level = art ? splitTerrain(whole, art.art, { x: 0, y: 0 }).themed : whole;
  const theme = PALETTES[level.theme];
  const legend = legendOf(level, CATALOGUE);
  const entryAt = (x: number, y: number): Entry | undefined => legend.get(level.rows[y]?.[x] ?? '');

  context.setTransform(tile, 0, 0, tile, -area.x * tile, -area.y * tile);
  paintSky(context, theme, area);
  if (art) paintArt(context, art, area);
  for (const shape of level.shapes) paintShape(context, theme, shape);
  const pictured: FilledCell[] = [];
  for (const { x, y } of pointsIn(area)) {
    const entry = entryAt(x, y);
    if (!entry) continue;
    if (isPlain(entry)) paintPlain(context, theme, { x, y, entry }, !isBlock(entryAt(x, y - 1)));
    else pictured.push({ x, y, entry });
  }
  paintPictures(context, pictured, tile);
}
