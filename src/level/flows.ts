import type { Kind } from './catalogue.ts';
import type { Entry } from './legend.ts';
import { isSlopeShape, SLOPE_NORMALS } from './tile-shapes.ts';

export type Lookup<K extends Kind> = (x: number, y: number) => Entry<K> | undefined;

/** Water finds its way along a row of at most this many other symbols. */
const LONGEST_FLOW = 32;

const flowOf = (entry: Entry | undefined): string | undefined => entry?.blueprint.tile?.flows;

/** Things, ladders, platforms and spikes leave room for water or wind in their cell. */
function isPorous(entry: Entry | undefined): boolean {
  const { shape = 'open', flows } = entry?.blueprint.tile ?? {};
  return entry !== undefined && !flows && (shape === 'open' || shape === 'ledge');
}

/**
 * A cell holds one symbol, so the water or wind that shares it is inferred: from above, or from
 * the two ends of its row. `tileAbove` is the terrain there, with flows already filled in.
 */
export function flowIn<K extends Kind>(
  x: number,
  y: number,
  entryAt: Lookup<K>,
  tileAbove: Entry<K> | undefined,
): Entry<K> | undefined {
  const entry = entryAt(x, y);
  const shape = entry?.blueprint.tile?.shape;
  if (flowOf(entry)) return entry;
  if (isSlopeShape(shape)) {
    const openSide = entryAt(x + SLOPE_NORMALS[shape].x, y);
    return flowOf(openSide) === 'liquid' ? openSide : undefined;
  }
  if (!isPorous(entry)) return undefined;
  if (flowOf(tileAbove)) return tileAbove;

  const ends = [-1, 1].map((direction) => {
    let distance = 1;
    while (distance < LONGEST_FLOW && isPorous(entryAt(x + direction * distance, y))) distance++;
    return entryAt(x + direction * distance, y);
  });
  // Water spreads until a wall holds it. Wind does not blow along a ledge that only ends in it.
  const walled = ends.every(Boolean) && (!shape || ends.some((end) => flowOf(end) === 'liquid'));
  return walled || ends.every(flowOf) ? ends.find(flowOf) : undefined;
}
