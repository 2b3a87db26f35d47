import { clamp, forEachCell, grow, lerp, type Rect } from '../geometry.ts';
import { INK, mix, type Colour } from '../mesh/colour.ts';
import type { Corner, Pair, Sketch } from '../mesh/sketch.ts';
import { CORNERS, type Edge } from './outline.ts';
import { CORNER_RADIUS, INK_WIDTH, isRounded } from './rim.ts';
import type { Site } from './site.ts';

/** The ground gets darker in this many steps, a cell apart. */
const LAYERS = 3;
const DICE = 2;

/** The sides of a cell: where each starts and ends, and the way out through it. */
const SIDES = CORNERS.block.map((from, i) => {
  const to = CORNERS.block[(i + 1) % 4] ?? from;
  return { from, to, out: [to[1] - from[1], from[0] - to[0]] as Pair };
});

const AROUND: readonly Pair[] = [
  ...SIDES.map(({ out }) => out),
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];

/**
 * How many whole cells lie between each cell near the area and the air: -1 for a cell that is not
 * whole itself. The level's sides and bottom do not count as air.
 */
function surveyDepths(site: Site, area: Rect): (x: number, y: number) => number {
  const { width, height } = site.layout;
  const isWhole = (x: number, y: number): boolean =>
    site.solidShape(x, y) === 'block' ||
    site.solidShape(clamp(x, 0, width - 1), Math.min(y, height - 1)) === 'block' ||
    [0.5, 0.01, 0.99].every((down) =>
      [0.5, 0.01, 0.99].every((across) => site.solidAt(x + across, y + down)),
    );

  const surveyed = grow(area, LAYERS + 1);
  const depths: number[] = [];
  const indexOf = (x: number, y: number): number =>
    (y - surveyed.top) * (surveyed.right - surveyed.left) + x - surveyed.left;
  const depthAt = (x: number, y: number): number => depths[indexOf(x, y)] ?? -1;
  forEachCell(surveyed, (x, y) => depths.push(isWhole(x, y) ? 0 : -1));

  for (let layer = 1; layer <= LAYERS; layer++) {
    forEachCell(grow(surveyed, -layer), (x, y) => {
      // Leaving out the diagonals every other time rounds the layers' corners.
      const around = layer % 2 === 1 ? AROUND : AROUND.slice(0, 4);
      const sheltered = around.every(
        ([across, down]) => depthAt(x + across, y + down) >= layer - 1,
      );
      if (sheltered && depthAt(x, y) === layer - 1) depths[indexOf(x, y)] = layer;
    });
  }
  return depthAt;
}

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

/** A darker layer swells out of one side of its cell, so that it does not follow the grid. */
function swell(
  sketch: Sketch,
  { from, to, out }: (typeof SIDES)[number],
  height: number,
  colour: Colour,
): void {
  const arc = [0, 0.1, 0.28, 0.5, 0.72, 0.9, 1].map((share): Corner => {
    const bulge = height * 4 * share * (1 - share);
    return [
      lerp(from[0], to[0], share) + out[0] * bulge,
      lerp(from[1], to[1], share) + out[1] * bulge,
      colour,
    ];
  });
  sketch.patch(arc);
}

/** Ice is outlined against the ground too, so that nobody steps on it unawares. */
function inkIceBorders(sketch: Sketch, site: Site, x: number, y: number): void {
  for (const { from, to, out } of SIDES) {
    const borders = site.solidAt(x + 0.5 + out[0] * 0.51, y + 0.5 + out[1] * 0.51);
    if (borders && site.kind(x + out[0], y + out[1]) !== 'ice')
      sketch.at(x, y).line([from, to], INK_WIDTH, INK);
  }
}

/** Paints the inside of blocks and slopes, darker with depth, and what is embedded in it. */
export function paintFill(
  { ground, swells, inlays, rim }: Record<'ground' | 'swells' | 'inlays' | 'rim', Sketch>,
  site: Site,
  area: Rect,
  edges: readonly Edge[],
): void {
  const depthAt = surveyDepths(site, area);
  const rounded = new Set(
    edges
      .filter((edge) => isRounded(edge, edge.after))
      .map(({ cell, to }) => `${cell.x} ${cell.y} ${to.x} ${to.y}`),
  );

  forEachCell(area, (x, y) => {
    const depth = depthAt(x, y);
    const shape = depth >= 0 && site.solidAt(x + 0.5, y + 0.5) ? 'block' : site.solidShape(x, y);
    if (!shape) return;
    const material = site.material(x, y);
    const colour = mix(material.fill, material.core, Math.max(0, depth) / LAYERS);
    const corners = CORNERS[shape].flatMap(([across, down], i) => {
      const corner: Corner = [x + across, y + down, colour];
      return depth === 0 && rounded.has(`${x} ${y} ${corner[0]} ${corner[1]}`)
        ? roundOff(corner, i)
        : [corner];
    });
    ground.patch(corners);
    if (shape !== 'block') return;

    const dice = site.dice(x, y, DICE);
    const joins = (across: number, down: number): boolean =>
      depthAt(x + across, y + down) >= 0 && site.material(x + across, y + down) === material;
    for (const side of SIDES) {
      const shallower = depthAt(x + side.out[0], y + side.out[1]) < depth && joins(...side.out);
      if (shallower) swell(swells.at(x, y), side, dice.between(0.08, 0.26), colour);
    }
    if (site.kind(x, y) === 'ice') inkIceBorders(rim, site, x, y);
    material.inlay(inlays.at(x, y), { x, y, seed: site.seed, dice, colour, joins });
  });
}
