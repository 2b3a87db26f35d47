import { covers, type Dressing, type Region } from '../../level/dressing/region.ts';
import type { Layer } from '../../level/dressing/styles.ts';
import { checkRegion } from '../../level/dressing/text.ts';
import type { Point } from '../../level/level.ts';
import { overlapOf, type Area } from './area.ts';

/** A layer and a style, not yet placed. */
export type Swatch = Omit<Region, 'area'>;

/** A prop or a camera's room is one thing, and is never cut in pieces. */
const WHOLE_LAYERS: readonly Layer[] = ['prop', 'camera'];

const isEmpty = ({ width, height }: Area): boolean => width <= 0 || height <= 0;

/** What is left of an area round a hole in it: the bands above and below, and those to each side. */
function around(area: Area, hole: Area): Area[] {
  const [right, bottom] = [hole.x + hole.width, hole.y + hole.height];
  return [
    { ...area, height: hole.y - area.y },
    { ...area, y: bottom, height: area.y + area.height - bottom },
    { ...hole, x: area.x, width: hole.x - area.x },
    { ...hole, x: right, width: area.x + area.width - right },
  ].filter((part) => !isEmpty(part));
}

/** Clears an area of one layer. A style that the whole level has is left. */
export function undress(dressing: Dressing, layer: Layer, cleared: Area): Dressing {
  return dressing.flatMap((region) => {
    const hole = region.area && overlapOf(region.area, cleared);
    if (region.layer !== layer || !region.area || !hole || isEmpty(hole)) return [region];
    if (WHOLE_LAYERS.includes(layer)) return [];
    return around(region.area, hole).map((area) => ({ ...region, area }));
  });
}

/** Adds a region on top, and drops those that it makes pointless. */
export function dress(dressing: Dressing, { layer, style }: Swatch, area: Area): Dressing {
  if (isEmpty(area)) return dressing;
  checkRegion({ layer, style, area });
  const isReplaced = (old: Region): boolean => {
    if (old.layer !== layer || !old.area) return false;
    if (WHOLE_LAYERS.includes(layer) && old.style !== style) return false;
    const { width, height } = overlapOf(old.area, area);
    return width === old.area.width && height === old.area.height;
  };
  return [...dressing.filter((old) => !isReplaced(old)), { layer, style, area }];
}

export const wholeLevelStyle = (dressing: Dressing, layer: Layer): Region['style'] | undefined =>
  dressing.filter((region) => region.layer === layer && !region.area).at(-1)?.style;

/** Sets or clears the style that lies under all of a layer's other regions. */
export function dressWhole(
  dressing: Dressing,
  layer: Layer,
  style: Region['style'] | undefined,
): Dressing {
  const others = dressing.filter((region) => region.layer !== layer || region.area);
  if (!style) return others;
  checkRegion({ layer, style });
  return [{ layer, style }, ...others];
}

export const regionAt = (dressing: Dressing, layer: Layer, { x, y }: Point): Region | undefined =>
  dressing.filter((region) => region.layer === layer && covers(region, x, y)).at(-1);

/** Splits off an area's dressing. A prop, a camera or a mood goes only if it lies wholly inside. */
export function cutDressing(dressing: Dressing, area: Area): { taken: Dressing; left: Dressing } {
  const [taken, left]: [Region[], Region[]] = [[], []];
  for (const region of dressing) {
    const part = region.area && overlapOf(region.area, area);
    const rest = region.area && part && !isEmpty(part) ? around(region.area, part) : undefined;
    const isIndivisible = region.layer === 'mood' || WHOLE_LAYERS.includes(region.layer);
    if (!rest || (isIndivisible && rest.length > 0)) left.push(region);
    else {
      taken.push({ ...region, area: part });
      left.push(...rest.map((piece) => ({ ...region, area: piece })));
    }
  }
  return { taken, left };
}
