import type { Area } from '../../level/dressing/region.ts';
import { LIMITS } from '../../level/limits.ts';
import type { Point } from '../../level/level.ts';
import { grow, type Rect } from '../geometry.ts';
import type { Light } from '../lighting/lights.ts';
import { Chunks, type Painting } from '../mesh/chunks.ts';
import type { Gpu, Pass } from '../mesh/gpu.ts';
import { Mesh } from '../mesh/mesh.ts';
import type { MeshBuilder } from '../mesh/mesh-builder.ts';
import { SMOOTH } from '../mesh/shaders.ts';
import type { Scenery } from '../themes/library.ts';
import type { Prop } from '../themes/props/prop.ts';
import type { Motif } from '../themes/theme.ts';
import { rowByRow } from './chunk.ts';
import { paintSupports } from './supports.ts';
import type { TerrainGrid } from './terrain-grid.ts';

const RNG_SALT = 6;
/** How far a prop can reach from the middle of its place. */
const REACH = LIMITS.propCells / 2 + 4;
/** Tiles across and up within which the hero startles a prop, and beyond which it settles again. */
const STARTLE = { across: 2.2, up: 4, settle: 24 };

/** A prop in its place. `x` and `y` are its origin. */
interface Placed extends Point {
  readonly prop: Prop;
  readonly area: Area;
  readonly scale: number;
}

interface Startled {
  readonly placed: Placed;
  readonly part: NonNullable<Prop['startled']>;
  meshes?: { readonly still: Mesh; readonly moving: Mesh };
  /** Since it was startled. */
  seconds?: number;
}

function place(grid: TerrainGrid, prop: Prop, area: Area): Placed {
  const x = area.x + area.width / 2;
  const scale = prop.height && area.height > 1 ? area.height / prop.height : 1;
  if (prop.hangs) return { prop, area, scale, x, y: area.y };
  // On a slope or a shape, the ground is not at the foot of the cell.
  const foot = area.y + area.height;
  const ground = [-0.75, -0.5, -0.25, 0, 0.25, 0.5, 0.75].find((down) =>
    grid.solidAt(x, foot + down + 0.01),
  );
  return { prop, area, scale, x, y: foot + (prop.height ? (ground ?? 0) : 0) };
}

/** Draws a level's props, and what holds up its platforms. */
export class PropsView {
  lights: readonly Light[] = [];
  private grid: TerrainGrid | undefined;
  private placed: readonly Placed[] = [];
  private startled: readonly Startled[] = [];
  private readonly chunks = new Chunks({
    size: { width: 40, height: 40 },
    batches: ['props', 'supports'],
    paint: ({ props, supports }, area) => this.paintChunk(props, supports, area),
  });

  setGrid(grid: TerrainGrid, props: Scenery['props']): void {
    this.destroy();
    this.grid = grid;
    this.placed = grid.props.flatMap(({ style, area }) => {
      const prop = props[style];
      return prop && area ? place(grid, prop, area) : [];
    });
    this.lights = this.placed.flatMap(({ prop: { light }, x, y, scale }) =>
      light ? { x, y: y + light[0] * scale, radius: light[1] * Math.sqrt(scale) } : [],
    );
    this.startled = this.placed.flatMap((placed) =>
      placed.prop.startled ? { placed, part: placed.prop.startled } : [],
    );
  }

  /** Paints whatever the view is missing. */
  cover(view: Rect): void {
    this.chunks.cover(grow(view, REACH), grow(view, REACH + 8));
  }

  paintAhead(view: Rect): boolean {
    return this.chunks.paintAhead(grow(view, REACH));
  }

  startle(hero: Point, seconds: number): void {
    for (const startled of this.startled) {
      const [across, up] = [
        Math.abs(hero.x - startled.placed.x),
        Math.abs(hero.y - startled.placed.y),
      ];
      if (across > STARTLE.settle) startled.seconds = undefined;
      else if (startled.seconds !== undefined) startled.seconds += seconds;
      else if (across < STARTLE.across && up < STARTLE.up) startled.seconds = 0;
    }
  }

  /** Draws `walls` first, in the same call. */
  paint(gpu: Gpu, pass: Pass, walls: readonly Mesh[]): void {
    const still = walls.concat(this.chunks.batch('props'), this.chunks.batch('supports'));
    const moving: [Mesh, seconds: number][] = [];
    const near = grow(pass.view, STARTLE.settle / 2);
    for (const startled of this.startled) {
      const { placed, part, seconds } = startled;
      if (placed.x < near.left || placed.x > near.right) continue;
      const meshOf = (motif: Motif): Mesh => Mesh.of((mesh) => this.paintProp(mesh, placed, motif));
      startled.meshes ??= { still: meshOf(part.still), moving: meshOf(part.moving) };
      if (seconds === undefined) still.push(startled.meshes.still);
      else if (seconds < part.seconds) moving.push([startled.meshes.moving, seconds]);
    }
    gpu.draw(SMOOTH, still, pass);
    for (const [mesh, seconds] of moving) gpu.draw(SMOOTH, [mesh], { ...pass, seconds });
  }

  destroy(): void {
    this.chunks.discard();
    for (const { meshes } of this.startled) {
      meshes?.still.destroy();
      meshes?.moving.destroy();
    }
  }

  private paintProp(mesh: MeshBuilder, { x, y, scale, area }: Placed, paint: Prop['paint']): void {
    const rng = this.grid?.rng(area.x, area.y, RNG_SALT);
    if (rng)
      paint(mesh.at(x, y, scale).with({ phase: rng.between(0, 1) }), rng, [
        area.width,
        area.height,
      ]);
  }

  private *paintChunk(props: MeshBuilder, supports: MeshBuilder, chunk: Rect): Painting {
    const { grid } = this;
    if (!grid) return;
    for (const placed of this.placed) {
      const [x, y] = [placed.x, placed.area.y + placed.area.height / 2];
      if (x < chunk.left || x >= chunk.right || y < chunk.top || y >= chunk.bottom) continue;
      this.paintProp(props, placed, placed.prop.paint);
      yield;
    }
    const inLevel = {
      left: Math.max(chunk.left, 0),
      top: Math.max(chunk.top, 0),
      right: Math.min(chunk.right, grid.layout.width),
      bottom: Math.min(chunk.bottom, grid.layout.height),
    };
    yield* rowByRow(inLevel, (x, y) => paintSupports(supports, grid, x, y));
  }
}
