import type { Layer, Style } from './styles.ts';

/** A rectangle of whole cells. */
export interface Area {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** One style on one layer. Nothing in it affects play, so it is outside the level's hash. */
export interface Region<L extends Layer = Layer> {
  readonly layer: L;
  readonly style: Style<L>;
  /** Without one, it is the whole level. */
  readonly area?: Area;
}

/** In the order written. Where two regions of a layer overlap, the later one wins. */
export type Dressing = readonly Region[];

export const regionsOf = <L extends Layer>(dressing: Dressing, layer: L): Region<L>[] =>
  dressing.filter((region): region is Region<L> => region.layer === layer);

export const covers = ({ area }: Region, x: number, y: number): boolean =>
  !area || (x >= area.x && x < area.x + area.width && y >= area.y && y < area.y + area.height);

/** A layer's style at a point, in tiles. For instance, a point with a `front` is in a secret. */
export function styleAt<L extends Layer>(
  dressing: Dressing,
  layer: L,
  x: number,
  y: number,
): Style<L> | undefined {
  for (let i = dressing.length - 1; i >= 0; i--) {
    const region = dressing[i];
    if (region?.layer === layer && covers(region, x, y)) return region.style as Style<L>;
  }
  return undefined;
}

/** The dressing of a level cropped or extended to `frame`. A prop that would be cut is dropped. */
export function reframeDressing(dressing: Dressing, frame: Area): Dressing {
  return dressing.flatMap((region) => {
    if (!region.area) return [region];
    const [left, top] = [region.area.x - frame.x, region.area.y - frame.y];
    const [x, y] = [Math.max(left, 0), Math.max(top, 0)];
    const width = Math.min(left + region.area.width, frame.width) - x;
    const height = Math.min(top + region.area.height, frame.height) - y;
    const isCut = width < region.area.width || height < region.area.height;
    if (width <= 0 || height <= 0 || (isCut && region.layer === 'prop')) return [];
    return [{ ...region, area: { x, y, width, height } }];
  });
}
