/** Recognises the outline of a tile's picture. */
import { MASK_SIZE, type Appearance } from '../../pictures/appearance.ts';
import { shareOf } from './tile-grid.ts';

type Mask = NonNullable<Appearance['mask']>;

export type Silhouette = 'slab' | 'rise' | 'fall' | 'teeth' | 'rungs' | 'disc';

const LAST = MASK_SIZE - 1;
const HALF = MASK_SIZE / 2;
/** The share of a mask that must agree with a shape. */
const ALIKE = 0.86;

const widthsOf = (mask: Mask): number[] => mask.map((row) => shareOf(row, Boolean));
const transpose = (mask: Mask): Mask => mask.map((_, x) => mask.map((row) => row[x] ?? false));
const piecesOf = (row: readonly boolean[]): number =>
  row.filter((on, x) => on && !row[x - 1]).length;

const matches = (mask: Mask, isInside: (x: number, y: number) => boolean): boolean =>
  shareOf(
    mask.flatMap((row, y) => row.map((on, x) => on === isInside(x, y))),
    Boolean,
  ) >= ALIKE;

/** A board from side to side, which is thick in few rows. */
function isSlab(mask: Mask): boolean {
  const widths = widthsOf(mask);
  return (
    widths.some((width) => width >= 0.8) && widths.filter((width) => width > 0.4).length <= HALF + 2
  );
}

/** Points that narrow steadily from a wide base at the bottom. */
function pointsUp(mask: Mask): boolean {
  const widths = widthsOf(mask);
  const tip = widths.findIndex((width) => width > 0);
  const body = widths.slice(tip);
  const narrows = body.every((width, y) => width >= (body[y - 1] ?? 0) - 1 / MASK_SIZE);
  const isSharp = (body[0] ?? 1) <= 0.5 && (body[Math.floor(body.length / 3)] ?? 1) <= 0.7;
  const isEven =
    matches(mask, (x, y) => mask[y]?.[LAST - x] === true) || mask.some((row) => piecesOf(row) > 1);
  return body.length >= 4 && (widths[LAST] ?? 0) >= 0.75 && narrows && isSharp && isEven;
}

function hasTeeth(mask: Mask): boolean {
  const sideways = transpose(mask);
  const turned = [[...mask].reverse(), sideways, [...sideways].reverse()];
  return pointsUp(mask) || turned.some((it) => pointsUp(it) && it.some((row) => piecesOf(row) > 1));
}

/** Two rails from top to bottom, with bars between them. */
function hasRungs(mask: Mask): boolean {
  const isRail = widthsOf(transpose(mask)).map((height) => height >= 0.9);
  const middle = mask.map((row) => row[HALF] ?? false);
  return piecesOf(isRail) === 2 && !isRail[HALF] && piecesOf(middle) >= 2;
}

/** Clear of both sides, and widest in its middle. */
function isDisc(mask: Mask): boolean {
  const widths = widthsOf(mask).filter((width) => width > 0);
  const middle = widths[Math.floor(widths.length / 2)] ?? 0;
  const isClear = mask.every((row) => !row[0] && !row[LAST]);
  return isClear && widths.length >= 5 && middle > Math.max(widths[0] ?? 1, widths.at(-1) ?? 1);
}

export function silhouetteOf({ mask }: Appearance): Silhouette | undefined {
  if (!mask) return undefined;
  if (matches(mask, (x, y) => x + y >= LAST)) return 'rise';
  if (matches(mask, (x, y) => y >= x)) return 'fall';
  if (hasRungs(mask)) return 'rungs';
  if (hasTeeth(mask)) return 'teeth';
  if (isSlab(mask)) return 'slab';
  return isDisc(mask) ? 'disc' : undefined;
}
