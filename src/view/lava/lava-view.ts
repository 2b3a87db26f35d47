import type { World } from '../../ecs/world.ts';
import { Floods } from '../../game/terrain/lava-reach.ts';
import { lava } from '../../game/terrain/lava.ts';
import type { View } from '../camera/framing.ts';
import { forEachCell, grow, type Rect } from '../geometry.ts';
import type { Light } from '../lighting/lights.ts';
import { Chunks } from '../mesh/chunks.ts';
import { SMOOTH } from '../mesh/shaders.ts';
import type { RenderFrame } from '../render-frame.ts';
import { rowByRow } from '../terrain/chunk.ts';
import type { TerrainGrid } from '../terrain/terrain-grid.ts';
import { DETAIL_ZOOM } from '../terrain/terrain-view.ts';
import { FloodView } from './flood-view.ts';
import { LAVA_BATCHES, paintPool } from './paint.ts';
import { LAVA } from './shader.ts';

/** Tiles beyond a chunk that its sparks and glow reach. */
const REACH = 4;
/** Tiles. Lights are few, so one stands for a stretch of surface. */
const LIGHT = { spacing: 6, radius: 7.5 };

/** Draws a level's pools and floods of lava, and gives the light that they cast. */
export class LavaView {
  /** Set in a level that has pools. */
  private grid: TerrainGrid | undefined;
  private floods: FloodView[] = [];

  private readonly pools = new Chunks({
    size: { width: 26, height: 26 },
    batches: LAVA_BATCHES,
    paint: (batches, area) => {
      const { grid } = this;
      return grid ? rowByRow(area, (x, y) => paintPool(batches, grid, x, y)) : [];
    },
  });

  setGrid(grid: TerrainGrid, world: World): void {
    this.destroy();
    const { tileKinds, height } = grid.layout;
    this.grid = tileKinds.has(lava) ? grid : undefined;
    this.floods = world
      .queryAll(Floods)
      .map(({ bounds }) => new FloodView(bounds, !grid.exact && bounds.floor === height));
  }

  update(world: World, view: View, seconds: number): void {
    // From further out, the terrain's overview shows the pools.
    if (this.grid && view.zoom >= DETAIL_ZOOM) this.pools.cover(grow(view, REACH));
    world.queryAll(Floods).forEach((row, index) => this.floods[index]?.follow(row, seconds));
  }

  lightsIn(view: Rect): Light[] {
    const { grid } = this;
    const { spacing, radius } = LIGHT;
    const near = grow(view, REACH);
    const lights: Light[] = [];
    for (const { bounds, surface } of this.floods) {
      for (let x = bounds.left + 1; x < bounds.right; x += spacing) {
        if (x > near.left && x < near.right) lights.push({ x, y: surface, radius });
      }
    }
    if (!grid) return lights;
    const isSurface = (x: number, y: number): boolean =>
      grid.isLava(x, y) && !grid.isLava(x, y - 1);
    forEachCell(near, (x, y) => {
      if (!isSurface(x, y)) return;
      const isLit =
        x % spacing === 0 ||
        (isSurface(x - 1, y) && !isSurface(x - 2, y)) ||
        !(isSurface(x - 1, y) || isSurface(x + 1, y));
      if (isLit) lights.push({ x: x + 0.5, y, radius });
    });
    return lights;
  }

  paintBehind(frame: RenderFrame): void {
    const { gpu, behind } = frame;
    gpu.draw(LAVA, this.pools.batch('melt'), behind);
    gpu.draw(SMOOTH, this.pools.batch('spray'), behind);
    for (const flood of this.floods) flood.paintBehind(frame);
  }

  paintGlow(frame: RenderFrame): void {
    frame.gpu.draw(SMOOTH, this.pools.batch('glow'), frame.ground);
    for (const flood of this.floods) flood.paintGlow(frame);
  }

  destroy(): void {
    this.pools.discard();
    for (const flood of this.floods) flood.destroy();
  }
}
