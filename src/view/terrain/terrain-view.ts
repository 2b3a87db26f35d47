import { triangulate } from '../../level/shapes.ts';
import { clamp } from '../../physics/math.ts';
import type { View } from '../camera/framing.ts';
import { grow, isSame, type Rect, type Size } from '../geometry.ts';
import { Chunks } from '../mesh/chunks.ts';
import { INK } from '../mesh/colour.ts';
import { WHOLE_CANVAS } from '../mesh/gpu.ts';
import { Mesh } from '../mesh/mesh.ts';
import { OPAQUE, SMOOTH } from '../mesh/shaders.ts';
import type { RenderFrame } from '../render-frame.ts';
import type { Scenery } from '../themes/library.ts';
import { BATCHES, INFLUENCE, OVERHANG, paintChunk } from './chunk.ts';
import { ForegroundView } from './foreground-view.ts';
import { paintOverview } from './overview.ts';
import { PropsView } from './props-view.ts';
import type { TerrainGrid } from './terrain-grid.ts';
import { WATER } from './water.ts';

/** In CSS pixels per tile. Further out, only the overview is drawn. */
export const DETAIL_ZOOM = 9;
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

const meshPolygons = (grid: TerrainGrid): Mesh =>
  Mesh.of((mesh) => {
    for (const shape of grid.level.shapes) {
      const { x = 0, y = 0 } = shape[0] ?? {};
      const { fill } = grid.material(Math.floor(x), Math.floor(y));
      for (const triangle of triangulate(shape))
        mesh.patch(triangle.map(({ x, y }) => [x, y, fill]));
    }
  });

/** A window wider than the level shows ground that cannot be reached. This dims it. */
const meshVeils = ({ layout: { width, height } }: TerrainGrid): Mesh[] =>
  [-FAR, width].map((left) =>
    Mesh.of((mesh) => mesh.faded(0.3).box(left, -FAR * 10, left + FAR, height + FAR, INK)),
  );

/** Draws a grid's terrain and scenery. Only what is near the view is ever turned into triangles. */
export class TerrainView {
  readonly props = new PropsView();
  private readonly foreground = new ForegroundView();
  private grid: TerrainGrid | undefined;
  private polygons: Mesh[] = [];
  private veils: Mesh[] = [];
  /** The last answer of the grid's `openingIn`. */
  private searched: { readonly cells: Rect; readonly opening: Rect | undefined } | undefined;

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
  setGrid(grid: TerrainGrid, props: Scenery['props']): void {
    const changed = this.grid ? grid.changesSince(this.grid) : () => true;
    this.detail.discard((area) => changed(grow(area, INFLUENCE)));
    this.overview.discard((area) => changed(grow(area, 1)));
    // Most levels start at the bottom left, where this makes the first picture six chunks, not twelve.
    this.detail.alignTo({ x: -OVERHANG - 1, y: grid.layout.height + OVERHANG + 1 });
    this.grid = grid;
    this.searched = undefined;
    this.props.setGrid(grid, props);
    this.foreground.setGrid(grid);
    for (const mesh of [...this.polygons, ...this.veils]) mesh.destroy();
    this.polygons = [meshPolygons(grid)];
    this.veils = grid.exact ? [] : meshVeils(grid);
  }

  /** Paints whatever the view is missing. */
  cover(view: View): void {
    const { width = 0, height = 0 } = this.grid?.layout ?? {};
    if (view.zoom >= DETAIL_ZOOM) {
      const soon = whereViewMayGo(view, { width, height });
      this.props.cover(view);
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
    return this.detail.paintAhead(grow(view, OVERHANG)) && this.props.paintAhead(view);
  }

  paintBehind({ gpu, view, weather, behind, ground }: RenderFrame): void {
    if (view.zoom < DETAIL_ZOOM) return;
    gpu.draw(OPAQUE, this.detail.batch('pools'), behind);
    this.props.paint(gpu, behind, this.detail.batch('wallSkin'));
    const scenery = this.detail.batch('scenery');
    gpu.draw(SMOOTH, weather ? scenery.concat(this.detail.batch('ambient')) : scenery, ground);
  }

  paintGround({ gpu, view, ground }: RenderFrame): void {
    const chunks = view.zoom < DETAIL_ZOOM ? this.overview : this.detail;
    gpu.draw(OPAQUE, this.polygons.concat(chunks.batch('ground')), ground);
    if (chunks === this.detail) gpu.draw(SMOOTH, this.detail.batch('skin'), ground);
  }

  paintWater({ gpu, view, ground }: RenderFrame): void {
    if (view.zoom >= DETAIL_ZOOM) gpu.draw(WATER, this.detail.batch('film'), ground);
  }

  paintInFront({ gpu, view, ground }: RenderFrame, opacity: number): void {
    if (view.zoom >= DETAIL_ZOOM) this.foreground.paint(gpu, { ...ground, opacity });
    gpu.draw(SMOOTH, this.veils, ground);
  }

  /** The part of the canvas in which the backdrop can be seen, if any. */
  openingIn(view: View): Rect | undefined {
    if (!this.grid || view.zoom < DETAIL_ZOOM) return WHOLE_CANVAS;
    const cells = {
      left: Math.floor(view.left) - 1,
      top: Math.floor(view.top) - 1,
      right: Math.ceil(view.right) + 1,
      bottom: Math.ceil(view.bottom) + 1,
    };
    if (!this.searched || !isSame(cells, this.searched.cells))
      this.searched = { cells, opening: this.grid.openingIn(cells) };
    if (!this.searched.opening) return undefined;
    // Half a cell more, to clear the rounded corners of the blocks beside it.
    const { left, top, right, bottom } = grow(this.searched.opening, 0.5);
    const across = (x: number): number => clamp((x - view.left) / (view.right - view.left), 0, 1);
    const down = (y: number): number => clamp((y - view.top) / (view.bottom - view.top), 0, 1);
    return { left: across(left), top: down(top), right: across(right), bottom: down(bottom) };
  }

  destroy(): void {
    this.detail.discard();
    this.overview.discard();
    this.props.destroy();
    this.foreground.destroy();
    for (const mesh of [...this.polygons, ...this.veils]) mesh.destroy();
  }
}
