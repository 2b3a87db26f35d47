/** What a tile's picture suggests, where it lies as such a thing would. */
import type { Point } from '../../../level/level.ts';
import { IMPORT_NOTES as NOTES } from '../../../text/import-notes.ts';
import type { Appearance } from '../../pictures/appearance.ts';
import { NOTHING } from '../../options.ts';
import { GROUND } from '../meaning.ts';
import { NEARLY_ALL, type Filling, type Layout, type Run } from './layout.ts';
import { silhouetteOf } from './silhouette.ts';
import { shareOf } from './tile-grid.ts';
import { voteIf, type TileType, type Vote } from './tile-type.ts';

/** Shares of a tile that are drawn on. */
const FILLED = 0.85;
const SPARSE = 0.5;
/** With less alpha, what is behind shows through. */
const OPAQUE = 230;

function hueOf({
  colour: [red, green, blue],
}: Appearance): 'gold' | 'fire' | 'leaf' | 'sea' | undefined {
  if (red > 170 && green > 0.65 * red && green < red && blue < 0.55 * red) return 'gold';
  const isGlowing = red > 190 ? green <= 0.65 * red : red > 150 && green < 0.35 * red;
  if (isGlowing && blue < 0.35 * red) return 'fire';
  if (green > 1.1 * red && green > 1.1 * blue) return 'leaf';
  return blue > 130 && blue > 1.5 * red ? 'sea' : undefined;
}

/** What is plain from the picture alone, wherever it lies. */
export function votesBySilhouette(appearance: Appearance): Vote[] {
  const [shape, hue] = [silhouetteOf(appearance), hueOf(appearance)];
  return [
    ...voteIf(shape === 'teeth' && hue !== 'leaf', 'spikes', 5, NOTES.why.pointed),
    ...voteIf(shape === 'rungs', 'ladder', 5, NOTES.why.rungs),
    ...voteIf(shape === 'disc' && hue === 'gold', 'coin', 5, NOTES.why.goldDisc),
  ];
}

/** `appearance` is that of one flip of the tile. */
export function votesByPicture(type: TileType, appearance: Appearance, layout: Layout): Vote[] {
  const { cells, pitTops, pitBodies } = layout;
  const { cover, colour } = appearance;
  const [shape, hue] = [silhouetteOf(appearance), hueOf(appearance)];
  const mostly = (holds: (cell: Point) => boolean): boolean => shareOf(type.cells, holds) >= 0.6;

  const isClear = (filling: Filling | undefined): boolean =>
    !filling || (filling !== true && filling !== type && (filling.appearance?.cover ?? 1) < SPARSE);
  const isLedge = mostly(
    (cell) => cell.y > 0 && isClear(cells.at(cell, 0, -1)) && !cells.at(cell, 0, 1),
  );
  const isRamp =
    mostly((cell) => layout.isFloor(cell) && Boolean(cells.at(cell, 0, 1))) &&
    !layout.props.has(type);
  const isHeld = shareOf(layout.runsOf(type, 1, 0), (row) => layout.isWalled(row, 0)) >= NEARLY_ALL;
  const isSunk = pitTops.has(type) || pitBodies.has(type);
  const isUnderFire = ({ first }: Run): boolean => {
    const above = cells.at(first, 0, -1);
    return typeof above === 'object' && !!above.appearance && hueOf(above.appearance) === 'fire';
  };
  const isOpen = layout.exposureOf(type) >= 0.3 || layout.runsOf(type, 0, 1).every(isUnderFire);
  const isPool = cover >= SPARSE && (isSunk || (isHeld && !layout.isMainFloor(type) && isOpen));
  const isGlassy = colour[3] < OPAQUE;
  const isWater = hue === 'sea' && cover >= SPARSE && (isGlassy || isSunk || (isPool && cover < 1));
  return [
    ...voteIf(cover >= FILLED && !isGlassy, GROUND, 2, NOTES.why.filled),
    ...voteIf(cover < SPARSE, NOTHING, 2.5, NOTES.why.sparse),
    ...voteIf(shape === 'slab' && isLedge, 'platform', 5, NOTES.why.ledge),
    ...voteIf(shape === 'rise' && isRamp, 'slope-up', 5, NOTES.why.slope),
    ...voteIf(shape === 'fall' && isRamp, 'slope-down', 5, NOTES.why.slope),
    ...votesBySilhouette(appearance),
    ...voteIf(isWater, 'water', 5, NOTES.why.likeWater),
    ...voteIf(hue === 'fire' && isPool, 'lava', 5, NOTES.why.likeLava),
  ];
}
