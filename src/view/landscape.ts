import type Phaser from 'phaser';
import type { World } from '../ecs/world.ts';
import { CATALOGUE } from '../game/catalogue.ts';
import { CurrentLevel } from '../game/current-level.ts';
import { hashLevel, hashText } from '../level/hash.ts';
import { BackdropView } from './backdrop/backdrop-view.ts';
import type { View } from './camera/framing.ts';
import type { Size } from './geometry.ts';
import type { Gpu } from './mesh/gpu.ts';
import { MeshLayer } from './mesh/mesh-layer.ts';
import type { QualityStep } from './quality.ts';
import type { RenderFrame } from './render-frame.ts';
import { TerrainGrid } from './terrain/terrain-grid.ts';
import { TerrainView } from './terrain/terrain-view.ts';

/** The shaders' clock starts over before a float grows too coarse to move smoothly. */
const CLOCK_SECONDS = 3600;

/** The part of the Display that a landscape is drawn with. */
interface DrawSettings {
  readonly gpu: Gpu;
  readonly step: QualityStep;
  readonly reducedMotion: boolean;
}

/** All that stands still in a level: its backdrop, terrain, scenery and water. */
export class Landscape {
  private layers: MeshLayer[] = [];
  private seconds = 0;
  private frame: RenderFrame | undefined;
  private grid: TerrainGrid | undefined;
  private backdrop: BackdropView | undefined;
  private readonly terrain = new TerrainView();

  constructor(private world: World) {}

  addTo(scene: Phaser.Scene): void {
    const painters = {
      backdrop: (frame: RenderFrame) => this.backdrop?.paint(frame, this.size),
      scenery: (frame: RenderFrame) => this.terrain.paintBehind(frame),
      terrain: (frame: RenderFrame) => this.terrain.paintGround(frame),
      water: (frame: RenderFrame) => this.terrain.paintInFront(frame),
    };
    this.layers = (['backdrop', 'scenery', 'terrain', 'water'] as const).map(
      (name) => new MeshLayer(scene, name, () => this.frame && painters[name](this.frame)),
    );
  }

  get size(): Size {
    return this.world.resource(CurrentLevel).layout;
  }

  setWorld(world: World): void {
    this.world = world;
  }

  /** `exact` shows the level as it was typed, where play continues its edges to fill the window. */
  draw(display: DrawSettings, view: View, seconds: number, exact: boolean): void {
    const { gpu, step, reducedMotion } = display;
    this.updateGrid(exact);
    this.seconds = (this.seconds + seconds) % CLOCK_SECONDS;
    const details = step.effects;
    this.frame = { gpu, view, seconds: this.seconds, details, weather: details && !reducedMotion };
    this.terrain.cover(view);
  }

  /** Paints a little of what `draw` would need for this view of play. */
  paintAhead(view: View): void {
    this.updateGrid(false);
    if (this.terrain.paintAhead(view)) this.backdrop?.paintAhead(view, this.size);
  }

  destroy(): void {
    for (const part of [...this.layers, this.terrain, this.backdrop]) part?.destroy();
  }

  private updateGrid(exact: boolean): void {
    const { level, layout } = this.world.resource(CurrentLevel);
    const before = this.grid;
    if (before?.level === level && before.exact === exact) return;

    // Each edit changes the hash, and the trees must not jump about under the editor's brush.
    const seed = exact && before?.exact ? before.seed : hashText(hashLevel(level, CATALOGUE));
    const grid = new TerrainGrid(level, layout, seed, exact);
    this.grid = grid;
    this.terrain.setGrid(grid);
    if (grid.theme === before?.theme && seed === before.seed) return;
    this.backdrop?.destroy();
    this.backdrop = new BackdropView(grid.theme, seed);
  }
}
