import { triangulate } from '../../level/shapes.ts';
import type { View } from '../camera/framing.ts';
import type { RenderFrame } from '../render-frame.ts';
import { grow, type Rect, type Size } from '../geometry.ts';
import { Chunks } from '../mesh/chunks.ts';
import { INK } from '../mesh/colour.ts';
import { Mesh } from '../mesh/mesh.ts';
import { OPAQUE, SMOOTH } from '../mesh/shaders.ts';
import { MeshBuilder } from '../mesh/mesh-builder.ts';
import { INFLUENCE, OVERHANG, paintChunk, BATCHES } from './chunk.ts';
import { paintOverview } from './overview.ts';
import type { TerrainGrid } from './terrain-grid.ts';
import { WATER } from './water.ts';

/** In CSS pixels per tile. Further out, only the overview is drawn. */
const DETAIL_ZOOM = 9;
/** Beyond the widest window. */
const FAR = 100;

/** Tiles beyond the view that are painted ahead of need: about a second's running. */
const FORESIGHT = 8;

/** The camera stops at the level's sides and bottom, so nothing is painted ahead past them. */
const whereViewMayGo = (view: Rect, level: Size): Rect => ({
  left: Math.max(view.left - FORESIGHT, 0),
  top: view.top - FORESIGHT,
  right: Math.min(view.right + FORESIGHT, level.width),
  bottom: Math.min(view.bottom + FORESIGHT, level.height),
});

function meshPolygons({ level, theme }: TerrainGrid): Mesh {
  const mesh = new MeshBuilder();
  for (const triangle of level.shapes.flatMap(triangulate)) {
    mesh.patch(triangle.map(({ x, y }) => [x, y, theme.ground.fill]));
  }
  return new Mesh(mesh.triangles);
}

/** A window wider than the level shows ground that cannot be reached. This dims it. */
function meshVeils({ layout: { width, height } }: TerrainGrid): Mesh[] {
  return [-FAR, width].map((left) => {
    const mesh = new MeshBuilder().with({ opacity: 0.3 });
    mesh.box(left, -FAR * 10, left + FAR, height + FAR, INK);
    return new Mesh(mesh.triangles);
  });
}

/** Draws a grid's terrain and scenery. Only what is near the view is ever turned into triangles. */
export class TerrainView {
  private grid: TerrainGrid | undefined;
  private polygons: Mesh[] = [];
  private veils: Mesh[] = [];

  private readonly detail = new Chunks({
    size: { width: 13, height: 13 },
    batches: BATCHES,
    paint: (batches, area) => (this.grid ? paintChunk(batches, this.grid, area) : []),
  });

  private readonly overview = new Chunks({
    size: { width: 96, height: 96 },
    batches: ['ground'],
    paint: ({ ground }, area) => (this.grid ? paintOverview(ground, this.grid, area) : []),
  });

  /** Keeps every chunk that the change does not reach. */
  setGrid(grid: TerrainGrid): void {
    const changed = this.grid ? grid.changesSince(this.grid) : () => true;
    this.detail.discard((area) => changed(grow(area, INFLUENCE)));
    this.overview.discard((area) => changed(grow(area, 1)));
    // Most levels start at the bottom left, where this makes the first picture six chunks, not twelve.
    this.detail.alignTo({ x: -OVERHANG - 1, y: grid.layout.height + OVERHANG + 1 });
    this.grid = grid;
    for (const mesh of [...this.polygons, ...this.veils]) mesh.destroy();
    this.polygons = [meshPolygons(grid)];
    this.veils = grid.exact ? [] : meshVeils(grid);
  }

  /** Paints whatever the view is missing. */
  cover(view: View): void {
    const { width = 0, height = 0 } = this.grid?.layout ?? {};
    if (view.zoom >= DETAIL_ZOOM) {
      const soon = whereViewMayGo(view, { width, height });
      return this.detail.cover(grow(view, OVERHANG), grow(soon, OVERHANG));
    }
    this.overview.cover({
      left: Math.max(view.left, 0),
      top: Math.max(view.top, 0),
      right: Math.min(view.right, width),
      bottom: Math.min(view.bottom, height),
    });
  }

  /** Returns whether it is done. */
  paintAhead(view: View): boolean {
    return this.detail.paintAhead(grow(view, OVERHANG));
  }

  paintBehind(frame: RenderFrame): void {
    if (frame.view.zoom < DETAIL_ZOOM) return;
    const { gpu, weather } = frame;
    gpu.draw(OPAQUE, this.detail.batch('pools'), frame);
    gpu.draw(SMOOTH, this.detail.batch('scenery'), frame);
    if (weather) gpu.draw(SMOOTH, this.detail.batch('ambient'), frame);
  }

  paintGround(frame: RenderFrame): void {
    const { gpu, view } = frame;
    gpu.draw(OPAQUE, this.polygons, frame);
    if (view.zoom < DETAIL_ZOOM) return gpu.draw(OPAQUE, this.overview.batch('ground'), frame);
    gpu.draw(OPAQUE, this.detail.batch('ground'), frame);
    gpu.draw(SMOOTH, this.detail.batch('skin'), frame);
  }

  paintInFront(frame: RenderFrame): void {
    if (frame.view.zoom >= DETAIL_ZOOM) frame.gpu.draw(WATER, this.detail.batch('film'), frame);
    frame.gpu.draw(SMOOTH, this.veils, frame);
  }

  destroy(): void {
    this.detail.discard();
    this.overview.discard();
    for (const mesh of [...this.polygons, ...this.veils]) mesh.destroy();
  }
}
