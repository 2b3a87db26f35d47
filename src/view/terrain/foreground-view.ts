import { regionsOf } from '../../level/dressing/region.ts';
import { grow, overlap, rectOf, type Rect } from '../geometry.ts';
import { Chunks, type Batches, type Painting } from '../mesh/chunks.ts';
import type { Gpu, Pass } from '../mesh/gpu.ts';
import { OPAQUE, SMOOTH } from '../mesh/shaders.ts';
import { rowByRow } from './chunk.ts';
import { Fill } from './fill.ts';
import { traceOutline } from './outline.ts';
import { inkSeams, inkSmoothBorders, paintRim } from './rim.ts';
import { TerrainGrid } from './terrain-grid.ts';

const BATCHES = ['scenery', 'ground', 'skin'] as const;
/** Cells round a hidden passage whose shading would give it away. */
const MARGIN = 3;

/** Hides passages, by painting the terrain round them again as it would be if they were filled. */
export class ForegroundView {
  private grid: TerrainGrid | undefined;
  private covers: Rect[] = [];
  private readonly chunks = new Chunks({
    size: { width: 8, height: 8 },
    batches: BATCHES,
    paint: (batches, area) => this.paintChunk(batches, area),
  });

  setGrid({ level, layout, theme, seed, exact }: TerrainGrid): void {
    this.chunks.discard();
    const areas = regionsOf(level.dressing, 'front').flatMap(({ area }) => area ?? []);
    this.covers = areas.map((area) => grow(rectOf(area), MARGIN));
    const options = { theme, seed, exact, covered: true };
    this.grid = areas.length > 0 ? new TerrainGrid(level, layout, options) : undefined;
  }

  paint(gpu: Gpu, pass: Pass): void {
    if (!this.grid || pass.opacity === 0) return;
    this.chunks.cover(pass.view, grow(pass.view, 4));
    for (const name of BATCHES)
      gpu.draw(name === 'ground' ? OPAQUE : SMOOTH, this.chunks.batch(name), pass);
  }

  destroy(): void {
    this.chunks.discard();
  }

  private *paintChunk(batches: Batches<(typeof BATCHES)[number]>, chunk: Rect): Painting {
    const { grid } = this;
    const near = this.covers.filter((cover) => overlap(cover, chunk));
    if (!grid || near.length === 0) return;
    const sides = (side: keyof Rect): number[] => near.map((cover) => cover[side]);
    const area = {
      left: Math.max(chunk.left, Math.min(...sides('left'))),
      top: Math.max(chunk.top, Math.min(...sides('top'))),
      right: Math.min(chunk.right, Math.max(...sides('right'))),
      bottom: Math.min(chunk.bottom, Math.max(...sides('bottom'))),
    };
    const edges = traceOutline(grid, area);
    const fill = new Fill(batches, grid, area, edges);
    yield* rowByRow(area, (x, y) => fill.paintLayers(x, y));
    yield* rowByRow(area, (x, y) => fill.paintInlay(x, y));
    paintRim(batches, grid, edges);
    yield* rowByRow(area, (x, y) => {
      inkSeams(batches.skin, grid, x, y);
      inkSmoothBorders(batches.skin, grid, x, y);
    });
  }
}
