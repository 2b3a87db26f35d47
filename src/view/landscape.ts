import type Phaser from 'phaser';
import type { World } from '../ecs/world.ts';
import { CATALOGUE } from '../game/catalogue.ts';
import { CurrentLevel } from '../game/current-level.ts';
import { hashLevel, hashText } from '../level/hash.ts';
import { BackdropView } from './backdrop/backdrop-view.ts';
import type { View } from './camera/framing.ts';
import type { Display } from './display.ts';
import type { Frame } from './frame.ts';
import type { Size } from './geometry.ts';
import { MeshLayer } from './mesh/mesh-layer.ts';
import { TerrainGrid } from './terrain/terrain-grid.ts';
import { TerrainView } from './terrain/terrain-view.ts';

/** The shaders' clock starts over before a float grows too coarse to move smoothly. */
const CLOCK_SECONDS = 3600;

/** All that stands still in a level: its backdrop, terrain, scenery and water. */
export class Landscape {
  private layers: MeshLayer[] = [];
  private seconds = 0;
  private frame: Frame | undefined;
  private site: TerrainGrid | undefined;
  private backdrop: BackdropView | undefined;
  private readonly terrain = new TerrainView();

  constructor(private world: World) {}

  addTo(scene: Phaser.Scene): void {
    const painters = {
      backdrop: (frame: Frame) => this.backdrop?.paint(frame, this.size),
      scenery: (frame: Frame) => this.terrain.paintBehind(frame),
      terrain: (frame: Frame) => this.terrain.paintGround(frame),
      water: (frame: Frame) => this.terrain.paintInFront(frame),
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
  draw(display: Display, view: View, seconds: number, exact: boolean): void {
    const { gpu, step, reducedMotion } = display;
    this.survey(exact);
    this.seconds = (this.seconds + seconds) % CLOCK_SECONDS;
    this.frame = { gpu, view, seconds: this.seconds, effects: step.effects && !reducedMotion };
    this.terrain.cover(view);
  }

  /** Paints a little of what `draw` would need for this view of play. */
  paintAhead(view: View): void {
    this.survey(false);
    if (this.terrain.paintAhead(view)) this.backdrop?.paintAhead(view, this.size);
  }

  destroy(): void {
    for (const part of [...this.layers, this.terrain, this.backdrop]) part?.destroy();
  }

  private survey(exact: boolean): void {
    const { level, layout } = this.world.resource(CurrentLevel);
    const before = this.site;
    if (before?.level === level && before.exact === exact) return;

    // Each edit changes the hash, and the trees must not jump about under the editor's brush.
    const seed = exact && before?.exact ? before.seed : hashText(hashLevel(level, CATALOGUE));
    const site = new TerrainGrid(level, layout, seed, exact);
    this.site = site;
    this.terrain.setSite(site);
    if (site.theme === before?.theme && seed === before.seed) return;
    this.backdrop?.destroy();
    this.backdrop = new BackdropView(site.theme, seed);
  }
}
