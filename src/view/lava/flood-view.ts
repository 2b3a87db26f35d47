import type { ReadonlyRow, RowOf } from '../../ecs/query.ts';
import { Floods } from '../../game/terrain/lava-reach.ts';
import type { Rect } from '../geometry.ts';
import { emptyBatches } from '../mesh/chunks.ts';
import { WHOLE_CANVAS, type Pass } from '../mesh/gpu.ts';
import { Mesh } from '../mesh/mesh.ts';
import { SMOOTH } from '../mesh/shaders.ts';
import type { RenderFrame } from '../render-frame.ts';
import { LAVA_BATCHES, paintFlood, paintFountains, type LavaBatches } from './paint.ts';
import { LAVA } from './shader.ts';

/** Each second, the drawn surface closes the gap to the true one by this many factors of e. */
const EASING = 30;
/** Tiles. A surface that moves further than this at once has been reset. */
const LONGEST_STEP = 1;
/** Tiles below the foot of the view at which the glow and fountains of a far flood are held. */
const HELD_BELOW = 0.2;

type FloodRow = ReadonlyRow<RowOf<typeof Floods>>;

/** One flood. Its meshes are made once, and drawn at the height of its surface. */
export class FloodView {
  surface: number;
  private isActive = false;
  private readonly meshes: Readonly<Record<keyof LavaBatches | 'fountains', Mesh>>;

  /** An `endless` one goes on below its row, as the ground does below the level. */
  constructor(
    readonly bounds: FloodRow['bounds'],
    private readonly endless: boolean,
  ) {
    const { left, right, floor, top } = bounds;
    const batches = emptyBatches(LAVA_BATCHES);
    paintFlood(batches, left, right, floor - top + 2);
    this.surface = floor - 1;
    this.meshes = {
      melt: new Mesh(batches.melt.triangles),
      spray: new Mesh(batches.spray.triangles),
      glow: new Mesh(batches.glow.triangles),
      fountains: Mesh.of((mesh) => paintFountains(mesh, left, right)),
    };
  }

  follow({ flood, state }: FloodRow, seconds: number): void {
    const gap = flood.surface - this.surface;
    this.surface += Math.abs(gap) > LONGEST_STEP ? gap : gap * (1 - Math.exp(-EASING * seconds));
    this.isActive = state.name === 'warn' || state.name === 'rising';
  }

  paintBehind({ gpu, behind, weather }: RenderFrame): void {
    const pass = this.lowered(behind, this.surface);
    if (this.isActive)
      gpu.draw(SMOOTH, [this.meshes.fountains], this.lowered(behind, this.inSight(behind.view)));
    gpu.draw(LAVA, [this.meshes.melt], pass);
    if (weather) gpu.draw(SMOOTH, [this.meshes.spray], pass);
  }

  paintGlow({ gpu, ground }: RenderFrame): void {
    gpu.draw(SMOOTH, [this.meshes.glow], this.lowered(ground, this.inSight(ground.view)));
  }

  destroy(): void {
    for (const mesh of Object.values(this.meshes)) mesh.destroy();
  }

  /** A flood that is coming shows at the foot of the view, even from far below. */
  private inSight(view: Rect): number {
    return this.isActive ? Math.min(this.surface, view.bottom + HELD_BELOW) : this.surface;
  }

  private lowered(pass: Pass, y: number): Pass {
    const { left, top, right, bottom } = pass.view;
    const floor = this.endless ? 1 : (this.bounds.floor - top) / (bottom - top);
    const clip = { ...WHOLE_CANVAS, bottom: floor };
    return { ...pass, view: { left, right, top: top - y, bottom: bottom - y }, clip };
  }
}
