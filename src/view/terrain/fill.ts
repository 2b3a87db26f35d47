import { forEachCell, lerp, type Rect } from '../geometry.ts';
import { mix, type Colour } from '../mesh/colour.ts';
import type { Corner, Pair, Sketch } from '../mesh/sketch.ts';
import { Depths } from './depths.ts';
import { CORNERS, type Edge } from './outline.ts';
import { CORNER_RADIUS, isRounded } from './rim.ts';
import type { Site } from './site.ts';

/** The depths, in tiles, at which the ground turns a shade darker. */
const STRATA = [1.1, 2.2, 3.4];
const DICE = 2;

type Sounding = readonly [x: number, y: number, depth: number];

/** The points that stand in for a block's corner when it is rounded. The rim's ink hides the facets. */
function roundOff([x, y, colour]: Corner, index: number): Corner[] {
  const start = ((index + 2) * Math.PI) / 2;
  const centreX = x - (Math.cos(start) - Math.sin(start)) * CORNER_RADIUS;
  const centreY = y - (Math.sin(start) + Math.cos(start)) * CORNER_RADIUS;
  return [0, 1, 2, 3].map((step) => {
    const angle = start + (step * Math.PI) / 6;
    return [
      centreX + Math.cos(angle) * CORNER_RADIUS,
      centreY + Math.sin(angle) * CORNER_RADIUS,
      colour,
    ];
  });
}

/** The part of a cell that lies deeper than a layer's top, and the line along which it was cut. */
function cutBelow(cell: readonly Sounding[], top: number): { part: Pair[]; cut: Pair[] } {
  const [part, cut]: [Pair[], Pair[]] = [[], []];
  cell.forEach(([x, y, depth], i) => {
    const [nextX, nextY, nextDepth] = cell[(i + 1) % cell.length] ?? [x, y, depth];
    if (depth > top) part.push([x, y]);
    if (depth > top === nextDepth > top) return;
    const share = (top - depth) / (nextDepth - depth);
    const crossing: Pair = [lerp(x, nextX, share), lerp(y, nextY, share)];
    part.push(crossing);
    cut.push(crossing);
  });
  return { part, cut };
}

/** Paints the inside of blocks and slopes, in layers that darken with depth, and what lies in it. */
export function paintFill(
  { ground, skin }: Record<'ground' | 'skin', Sketch>,
  site: Site,
  area: Rect,
  edges: readonly Edge[],
): void {
  const depths = new Depths(site, area);
  const rounded = new Set(
    edges
      .filter((edge) => isRounded(edge, edge.after))
      .map(({ cell, to }) => `${cell.x} ${cell.y} ${to.x} ${to.y}`),
  );

  const wholeCells: { x: number; y: number; colour: Colour }[] = [];
  forEachCell(area, (x, y) => {
    const whole = depths.isWhole(x, y) && site.solidAt(x + 0.5, y + 0.5);
    const shape = whole ? 'block' : site.solidShape(x, y);
    if (!shape) return;
    const material = site.material(x, y);
    const colourAt = (depth: number): Colour =>
      mix(
        material.fill,
        material.core,
        STRATA.filter((top) => depth >= top).length / STRATA.length,
      );
    const cell = CORNERS[shape].map(([across, down]): Sounding => [
      x + across,
      y + down,
      depths.at(x + across, y + down),
    ]);
    const shallowest = Math.min(...cell.map(([, , depth]) => depth));

    ground.patch(
      cell.flatMap(([cornerX, cornerY], i) => {
        const corner: Corner = [cornerX, cornerY, colourAt(shallowest)];
        return rounded.has(`${x} ${y} ${cornerX} ${cornerY}`) ? roundOff(corner, i) : [corner];
      }),
    );
    if (!whole) return;

    for (const top of STRATA.filter((depth) => depth > shallowest)) {
      const { part, cut } = cutBelow(cell, top);
      ground.patch(part.map((corner) => [...corner, colourAt(top)]));
      if (cut.length === 2) skin.line(cut, 0.04, colourAt(top));
    }
    const depth = cell.reduce((sum, sounding) => sum + sounding[2], 0) / cell.length;
    wholeCells.push({ x, y, colour: colourAt(depth) });
  });

  for (const { x, y, colour } of wholeCells) {
    const material = site.material(x, y);
    const joins = (across: number, down: number): boolean =>
      depths.isWhole(x + across, y + down) && site.material(x + across, y + down) === material;
    material.inlay(skin.at(x, y), {
      x,
      y,
      seed: site.seed,
      dice: site.dice(x, y, DICE),
      colour,
      joins,
    });
  }
}
