import { forEachCell, grow, type Rect } from '../geometry.ts';
import { INK, mix } from '../mesh/colour.ts';
import type { Corner, Sketch } from '../mesh/sketch.ts';
import { CORNERS, type Edge } from './outline.ts';
import { CORNER_RADIUS, INK_WIDTH, isRounded } from './rim.ts';
import type { Site } from './site.ts';

/** Tiles below the surface at which ground is at its darkest. */
const CORE_DEPTH = 3;
const DICE = 2;

type CellTest = (x: number, y: number) => boolean;

/** Which cells near the area are solid through and through. */
function surveyFullCells(site: Site, area: Rect): CellTest {
  const { left, top, right } = grow(area, CORE_DEPTH + 1);
  const full: boolean[] = [];
  const inPolygon: CellTest = (x, y) =>
    [0.5, 0.01, 0.99].every((down) =>
      [0.5, 0.01, 0.99].every((across) => site.solidAt(x + across, y + down)),
    );
  forEachCell(grow(area, CORE_DEPTH + 1), (x, y) => {
    full.push(site.solidShape(x, y) === 'block' || inPolygon(x, y));
  });
  return (x, y) => full[(y - top) * (right - left) + x - left] ?? false;
}

/** From 0 at a corner of the grid that touches air, to 1 deep inside. */
function depthAt(isFull: CellTest, x: number, y: number): number {
  let nearest = CORE_DEPTH ** 2;
  for (let down = -CORE_DEPTH; down < CORE_DEPTH; down++) {
    for (let across = -CORE_DEPTH; across < CORE_DEPTH; across++) {
      const distance = Math.max(across, -across - 1) ** 2 + Math.max(down, -down - 1) ** 2;
      if (distance < nearest && !isFull(x + across, y + down)) nearest = distance;
    }
  }
  return Math.sqrt(nearest) / CORE_DEPTH;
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

/** Ice is outlined against the ground too, so that nobody steps on it unawares. */
function inkIceBorders(sketch: Sketch, site: Site, x: number, y: number): void {
  CORNERS.block.forEach(([fromX, fromY], i) => {
    const [toX, toY] = CORNERS.block[(i + 1) % 4] ?? [fromX, fromY];
    const [outX, outY] = [toY - fromY, fromX - toX];
    if (site.kind(x + outX, y + outY) === 'ice') return;
    if (!site.solidAt(x + 0.5 + outX * 0.51, y + 0.5 + outY * 0.51)) return;
    sketch.line(
      [
        [x + fromX, y + fromY],
        [x + toX, y + toY],
      ],
      INK_WIDTH,
      INK,
    );
  });
}

/** Paints the inside of blocks and slopes, darker with depth, and what is embedded in it. */
export function paintFill(
  { ground, inlays, rim }: Record<'ground' | 'inlays' | 'rim', Sketch>,
  site: Site,
  area: Rect,
  edges: readonly Edge[],
): void {
  const isFull = surveyFullCells(site, area);
  const rounded = new Set(
    edges
      .filter((edge) => isRounded(edge, edge.after))
      .map(({ cell, to }) => `${cell.x} ${cell.y} ${to.x} ${to.y}`),
  );

  forEachCell(area, (x, y) => {
    const shape = isFull(x, y) ? 'block' : site.solidShape(x, y);
    if (!shape) return;
    const material = site.material(x, y);
    const colourAt = (depth: number): number => mix(material.fill, material.core, depth);
    const depths = CORNERS[shape].map(([across, down]) => depthAt(isFull, x + across, y + down));
    const corners = CORNERS[shape].flatMap(([across, down], i) => {
      const corner: Corner = [x + across, y + down, colourAt(depths[i] ?? 0)];
      return rounded.has(`${x} ${y} ${x + across} ${y + down}`) ? roundOff(corner, i) : [corner];
    });
    ground.patch(corners);
    if (shape !== 'block') return;

    if (site.kind(x, y) === 'ice') inkIceBorders(rim, site, x, y);
    material.inlay(inlays.at(x, y), {
      x,
      y,
      seed: site.seed,
      dice: site.dice(x, y, DICE),
      colour: colourAt(depths.reduce((sum, depth) => sum + depth) / depths.length),
      joins: (across, down) =>
        isFull(x + across, y + down) &&
        site.material(x + across, y + down).inlay === material.inlay,
    });
  });
}
