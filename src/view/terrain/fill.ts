import { CORNERS, type SolidShape } from '../../level/tile-shapes.ts';
import { lerp, type Rect } from '../geometry.ts';
import { mix, type Colour } from '../mesh/colour.ts';
import type { Corner, MeshBuilder, Vec2 } from '../mesh/mesh-builder.ts';
import type { Material } from '../themes/theme.ts';
import { Depths } from './depths.ts';
import type { OutlineEdge } from './outline.ts';
import { CORNER_RADIUS, isRounded } from './rim.ts';
import type { TerrainGrid } from './terrain-grid.ts';

/** The depths, in tiles, at which the ground turns a shade darker. */
const STRATA = [1.1, 2.2, 3.4];
const RNG_SALT = 2;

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
function cutBelow(cell: readonly Sounding[], top: number): { part: Vec2[]; cut: Vec2[] } {
  const [part, cut]: [Vec2[], Vec2[]] = [[], []];
  cell.forEach(([x, y, depth], i) => {
    const [nextX, nextY, nextDepth] = cell[(i + 1) % cell.length] ?? [x, y, depth];
    if (depth > top) part.push([x, y]);
    if (depth > top === nextDepth > top) return;
    const share = (top - depth) / (nextDepth - depth);
    const crossing: Vec2 = [lerp(x, nextX, share), lerp(y, nextY, share)];
    part.push(crossing);
    cut.push(crossing);
  });
  return { part, cut };
}

const colourAt = ({ fill, core }: Material, depth: number): Colour =>
  mix(fill, core, STRATA.filter((top) => depth >= top).length / STRATA.length);

/** The inside of one chunk's blocks and slopes: layers that darken with depth, and what lies in them. */
export class Fill {
  private readonly depths: Depths;
  /** The edges that end in a rounded corner. */
  private readonly rounded: readonly OutlineEdge[];

  constructor(
    private readonly batches: Record<'ground' | 'skin', MeshBuilder>,
    private readonly grid: TerrainGrid,
    area: Rect,
    edges: readonly OutlineEdge[],
  ) {
    this.depths = new Depths(grid, area);
    this.rounded = edges.filter((edge) => isRounded(edge, edge.after));
  }

  paintLayers(x: number, y: number): void {
    const { ground, skin } = this.batches;
    const isFull = this.isFull(x, y);
    const shape = isFull ? 'block' : this.grid.solidShape(x, y);
    if (!shape) return;
    const material = this.grid.material(x, y);
    const cell = this.sound(x, y, shape);
    const shallowest = cell.reduce((least, sounding) => Math.min(least, sounding[2]), Infinity);
    ground.patch(this.outlineOf(x, y, cell, colourAt(material, shallowest)));
    if (!isFull) return;

    for (const top of STRATA) {
      if (top <= shallowest) continue;
      const { part, cut } = cutBelow(cell, top);
      const colour = colourAt(material, top);
      ground.patch(part.map((corner) => [corner[0], corner[1], colour]));
      if (cut.length === 2) skin.line(cut, 0.04, colour);
    }
  }

  /** An inlay may reach into the next cell, so it comes after all the layers. */
  paintInlay(x: number, y: number): void {
    if (!this.isFull(x, y)) return;
    const { grid, depths } = this;
    const material = grid.material(x, y);
    const depth = this.sound(x, y, 'block').reduce((sum, sounding) => sum + sounding[2], 0) / 4;
    material.inlay(this.batches.skin.at(x, y), {
      x,
      y,
      seed: grid.seed,
      rng: grid.rng(x, y, RNG_SALT),
      colour: colourAt(material, depth),
      joins: (across, down) =>
        depths.isWhole(x + across, y + down) && grid.material(x + across, y + down) === material,
    });
  }

  private isFull(x: number, y: number): boolean {
    return this.depths.isWhole(x, y) && this.grid.solidAt(x + 0.5, y + 0.5);
  }

  private sound(x: number, y: number, shape: SolidShape): Sounding[] {
    return CORNERS[shape].map((corner) => {
      const cornerX = x + corner[0];
      const cornerY = y + corner[1];
      return [cornerX, cornerY, this.depths.at(cornerX, cornerY)];
    });
  }

  private outlineOf(x: number, y: number, cell: readonly Sounding[], colour: Colour): Corner[] {
    const corners = cell.map((sounding): Corner => [sounding[0], sounding[1], colour]);
    const rounded = this.rounded.filter((edge) => edge.cell.x === x && edge.cell.y === y);
    if (rounded.length === 0) return corners;
    return corners.flatMap((corner, i) =>
      rounded.some(({ to }) => to.x === corner[0] && to.y === corner[1])
        ? roundOff(corner, i)
        : [corner],
    );
  }
}
