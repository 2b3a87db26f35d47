import Phaser from 'phaser';
import type { Outfit } from '../replay/outfit.ts';
import type { CustomPicture } from './art/custom-picture.ts';
import type { Size } from './geometry.ts';
import type { HeadStart } from './head-start.ts';
import { Gpu } from './mesh/gpu.ts';
import { OutfitLibrary } from './outfit-library.ts';
import {
  FIXED_STEPS,
  QualityGovernor,
  type Quality,
  type QualityMemory,
  type QualityStep,
} from './quality.ts';
import { SceneryLibrary } from './themes/library.ts';
import { Atlas } from './things/atlas.ts';

/** Without a GPU every pixel counts, so: no multisampling, no clearing, one texture per draw. */
export const DISPLAY_CONFIG = {
  type: Phaser.WEBGL,
  width: 16,
  height: 9,
  render: { antialiasGL: false, clearBeforeRender: false, stencil: false, maxTextures: 1 },
} satisfies Phaser.Types.Core.GameConfig;

const REGISTRY_KEY = 'display';
const MAX_PIXELS = 3840 * 2400;
/** Fewer would only blur a small window: they are no longer what a frame costs. */
const MIN_PIXELS = 640 * 360;

/** The canvas and the player's wishes for it. There is one per game, and every WorldView follows it. */
export class Display {
  quality: Quality = 'auto';
  reducedMotion = false;
  customPicture: CustomPicture | undefined;
  /** What the player has on. */
  outfit: Outfit = {};
  /** In CSS pixels. */
  size: Size = { width: 16, height: 9 };

  /** Counts the times that the canvas has lost its picture, so that a paused WorldView can tell. */
  blankings = 0;

  /** Left by one WorldView for the next. */
  headStart: HeadStart | undefined;

  readonly scenery = new SceneryLibrary();
  readonly outfits = new OutfitLibrary();

  private readonly game: Phaser.Game;
  private readonly governor: QualityGovernor;
  private inUse = false;
  private sharedGpu: Gpu | undefined;
  private sharedAtlas: Atlas | undefined;
  private lastDrawn = { frame: -Infinity, time: 0 };

  static of(scene: Phaser.Scene): Display {
    const display: unknown = scene.game.registry.get(REGISTRY_KEY);
    if (!(display instanceof Display)) throw new Error('The game has no Display.');
    display.inUse = true;
    return display;
  }

  constructor(game: Phaser.Game, memory?: QualityMemory) {
    this.governor = new QualityGovernor(memory);
    this.game = game;
    game.registry.set(REGISTRY_KEY, this);
    // It is black until it is first fitted and painted.
    game.canvas.style.visibility = 'hidden';
    if (game.isRunning) this.start();
    else game.events.once(Phaser.Core.Events.READY, () => this.start());
  }

  get step(): QualityStep {
    return this.quality === 'auto' ? this.governor.step : FIXED_STEPS[this.quality];
  }

  get gpu(): Gpu {
    this.sharedGpu ??= new Gpu(this.game.renderer as Phaser.Renderer.WebGL.WebGLRenderer);
    return this.sharedGpu;
  }

  get atlas(): Atlas {
    this.sharedAtlas ??= new Atlas(this.game);
    return this.sharedAtlas;
  }

  clear(): void {
    this.gpu.clear();
    this.blankings++;
  }

  /** Only a run of drawn frames says how fast the machine is: a paused game always keeps up. */
  noteDrawnFrame(): void {
    const now = { frame: this.game.loop.frame, time: this.game.loop.now };
    if (this.quality === 'auto' && now.frame === this.lastDrawn.frame + 1) {
      this.governor.record(now.time - this.lastDrawn.time);
    }
    this.lastDrawn = now;
  }

  private start(): void {
    const { canvas, events, renderer } = this.game;
    Object.assign(canvas.style, { display: 'block', width: '100%', height: '100%' });
    const measure = (): void => {
      this.size = { width: canvas.clientWidth || 1, height: canvas.clientHeight || 1 };
    };
    const observer = new ResizeObserver(measure);
    observer.observe(canvas);
    measure();

    // Resizing blanks the canvas, so it happens only at the start of a frame that repaints it.
    // It is also slow, so the start does not wait for it: nothing is fitted until there is a WorldView.
    events.on(Phaser.Core.Events.PRE_STEP, () => this.inUse && this.fitCanvas());
    // Phaser also sends this when it has restored a lost context.
    renderer.on(Phaser.Renderer.Events.RESIZE, () => this.blankings++);
    events.once(Phaser.Core.Events.DESTROY, () => observer.disconnect());
  }

  private fitCanvas(): void {
    const { width, height } = this.size;
    const densityAt = (pixels: number): number =>
      Math.min(devicePixelRatio, Math.sqrt(pixels / (width * height)));
    const density = Math.max(densityAt(MAX_PIXELS) * this.step.resolution, densityAt(MIN_PIXELS));
    const toPixels = (length: number): number => Math.max(1, Math.round(length * density));

    const { scale, canvas } = this.game;
    if (scale.width === toPixels(width) && scale.height === toPixels(height)) return;
    scale.resize(toPixels(width), toPixels(height));
    canvas.style.visibility = '';
    this.clear();
  }
}
