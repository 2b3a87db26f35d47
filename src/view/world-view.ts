import Phaser from 'phaser';
import type { World } from '../ecs/world.ts';
import { Cued, type Cue } from '../game/cues.ts';
import { CurrentLevel } from '../game/current-level.ts';
import { Heroes } from '../game/hero/hero.ts';
import type { Point } from '../level/level.ts';
import type { Outfit } from '../replay/outfit.ts';
import type { CustomPicture } from './art/custom-picture.ts';
import { FollowCamera } from './camera/follow-camera.ts';
import { viewOf, type Shot, type View } from './camera/framing.ts';
import { pairOf } from './camera/pair.ts';
import { Shake } from './camera/shake.ts';
import { subjectOf } from './camera/subject.ts';
import type { Cutscene } from './cutscenes/cutscene.ts';
import { opening } from './cutscenes/opening.ts';
import { Display } from './display.ts';
import { HeadStart } from './head-start.ts';
import { Landscape } from './landscape.ts';
import { MeshLayer } from './mesh/mesh-layer.ts';
import { ThingViews } from './thing-views.ts';
import type { ShownGhost } from './things/ghost-views.ts';
import { Wipe } from './wipe.ts';

/** After a stall, animations carry on from where they were. */
const LONGEST_FRAME_SECONDS = 0.1;
/** How long a death is watched before the wipe hides it. */
const DEATH_PAUSE_SECONDS = 0.2;
/** Tiles. However dark the place, the next step can be seen. */
const HERO_LIGHT_RADIUS = 5.5;

/**
 * Draws a world in a scene, one tile to a Phaser unit, and never writes to it. A frame in which
 * `draw` is not called is not rendered: the last picture stays on the canvas and costs nothing.
 */
export class WorldView {
  /** Set this to look anywhere. Without it the camera follows the hero. */
  freeCamera: Shot | undefined;
  /** The player whose hero a lone player has switched to, in a level that needs two. */
  steered: number | undefined;
  /** What the hero wears, if not the player's own outfit. */
  outfit: Outfit | undefined;

  private readonly scene: Phaser.Scene;
  private readonly display: Display;
  private readonly landscape: Landscape;
  private readonly things: ThingViews;
  private readonly follower = new FollowCamera();
  private readonly shake = new Shake();
  private readonly wipe = new Wipe();
  private readonly wipeLayer: MeshLayer;
  private readonly stopListening: (() => void)[] = [];
  private world: World;
  private cues: { drain(): Iterable<Cue>; close(): void };
  private followed: Shot = { x: 0, y: 0, zoom: 1 };
  private picture: CustomPicture | undefined;
  private alpha = 1;
  /** The display's count of blankings at the last draw, if that picture is still true. */
  private drawnAt: number | undefined;
  private destroyed = false;

  constructor(scene: Phaser.Scene, world: World) {
    this.scene = scene;
    this.world = world;
    this.display = Display.of(scene);
    this.landscape =
      this.display.headStart?.landscape ?? new Landscape(world, this.display.scenery);
    this.display.headStart = undefined;
    this.landscape.setWorld(world);
    this.landscape.addTo(scene);
    this.things = new ThingViews(scene, world, (strength) => this.shake.start(strength));
    this.wipeLayer = new MeshLayer(scene, 'wipe', () => this.paintWipe());
    this.cues = world.subscribe(Cued);
    this.follow(0);

    const { game, events } = scene;
    this.listen(game.events, Phaser.Core.Events.POST_STEP, () => this.redrawIfBlank());
    this.listen(game.events, Phaser.Core.Events.POST_RENDER, () => this.setRendering(false));
    this.listen(events, Phaser.Scenes.Events.WAKE, () => (this.drawnAt = undefined));
    this.listen(events, Phaser.Scenes.Events.SHUTDOWN, () => this.destroy());
  }

  get view(): View {
    return viewOf(this.freeCamera ?? this.followed, this.display.size);
  }

  /** Each ghost's middle and feet, as last drawn. */
  get ghosts(): readonly Point[] {
    return this.things.ghosts.places;
  }

  /** The same of the hero, or of two the one in focus. */
  get hero(): Point {
    return this.things.hero;
  }

  /** From CSS pixels on the canvas to tiles. */
  toWorld({ x, y }: Point): Point {
    const { left, top, zoom } = this.view;
    return { x: left + x / zoom, y: top + y / zoom };
  }

  toScreen({ x, y }: Point): Point {
    const { left, top, zoom } = this.view;
    return { x: (x - left) * zoom, y: (y - top) * zoom };
  }

  setWorld(world: World): void {
    this.world = world;
    this.cues.close();
    this.cues = world.subscribe(Cued);
    this.landscape.setWorld(world);
    this.things.setWorld(world);
    this.cut();
  }

  setGhosts(ghosts: readonly ShownGhost[]): void {
    this.things.ghosts.show(ghosts);
  }

  /** Acts the start of the story beside the hero. `bosses` are the kinds of the thieves. */
  playOpening(bosses: readonly string[]): void {
    const { terrain } = this.world.resource(CurrentLevel);
    this.startCutscene(opening(terrain, { ...this.hero }, bosses));
  }

  /** It runs until it ends, or the world is cut. */
  startCutscene(cutscene: Cutscene): void {
    this.things.cutscenes.start(cutscene);
  }

  /** Starts on the first picture of a world that another WorldView is likely to show next. */
  prepareNext(world: World): void {
    if (!this.destroyed)
      this.display.headStart = new HeadStart(world, this.display.size, this.display.scenery);
  }

  /** Forgets all that was in motion, after the world has jumped in time. */
  cut(): void {
    this.cues.drain();
    this.things.clearEffects();
    this.follower.cut();
    this.landscape.cut();
    this.shake.stop();
    if (!this.wipe.awaited) this.wipe.open(0);
    this.drawnAt = undefined;
  }

  wipeIn(): void {
    this.wipe.open(1);
  }

  wipeOut(then: () => void): void {
    this.wipe.shut(0, then);
  }

  /** `alpha` is how far the clock is between the last tick and the next. */
  draw(alpha: number, deltaMs: number): void {
    if (this.destroyed) return;
    const seconds = Math.min(deltaMs / 1000, LONGEST_FRAME_SECONDS);
    this.alpha = alpha;
    this.applySettings();
    for (const cue of this.cues.drain()) this.react(cue);
    this.follow(seconds);

    const shot = this.freeCamera ?? this.followed;
    const jolt = this.shake.advance(seconds);
    const view = viewOf(
      { x: shot.x + jolt.x, y: shot.y + jolt.y, zoom: shot.zoom },
      this.display.size,
    );
    this.aimPhaserCamera(view);
    this.things.draw({ seconds, view, pixelsPerTile: this.scene.cameras.main.zoomX });
    const hero = this.freeCamera ? undefined : { x: this.hero.x, y: this.hero.y - 0.5 };
    const lights = [
      ...(hero ? this.things.heroes : []).map(({ x, y }) => ({
        x,
        y: y - 0.5,
        radius: HERO_LIGHT_RADIUS * this.landscape.heroLight,
      })),
      ...this.things.lights,
    ];
    this.landscape.draw(this.display, {
      view,
      seconds,
      hero,
      lights,
      mood: this.things.cutscenes.mood,
    });

    this.display.headStart?.paintALittle();

    this.drawnAt = this.display.blankings;
    this.setRendering(true);
    this.display.noteDrawnFrame();
    // Last, as whoever awaits the wipe may swap the world or destroy the WorldView.
    this.wipe.advance(seconds);
  }

  destroy(): void {
    if (this.destroyed) return;
    this.destroyed = true;
    for (const stop of this.stopListening) stop();
    this.cues.close();
    for (const part of [this.landscape, this.things, this.wipe, this.wipeLayer]) part.destroy();
    this.setRendering(true);
    this.display.gpu.forget();
    this.display.clear();
  }

  private listen(emitter: Phaser.Events.EventEmitter, event: string, listener: () => void): void {
    emitter.on(event, listener);
    this.stopListening.push(() => emitter.off(event, listener));
  }

  private setRendering(rendering: boolean): void {
    for (const camera of this.scene.cameras.cameras) camera.setVisible(rendering);
  }

  private redrawIfBlank(): void {
    if (this.drawnAt !== this.display.blankings || this.landscape.isStale) this.draw(this.alpha, 0);
  }

  private applySettings(): void {
    const { reducedMotion, step, customPicture, outfit, outfits } = this.display;
    this.things.costume = outfits.costumeOf(this.outfit ?? outfit);
    this.things.ghosts.dress((worn) => outfits.costumeOf(worn));
    this.things.ownLooks = this.landscape.ownArt.looks;
    this.things.steered = this.steered;
    this.things.reducedMotion = reducedMotion;
    this.things.showsEntrances = !this.freeCamera && !reducedMotion;
    this.things.effectDensity = step.effects ? 1 : 0.5;
    if (customPicture !== this.picture) this.things.setCustomPicture(customPicture);
    this.picture = customPicture;
  }

  private react({ name }: Cue): void {
    if (name === 'respawn' || name === 'warp') this.follower.cut();
    if (this.wipe.awaited || this.freeCamera) return;
    if (name === 'lose' && this.world.queryAwake(Heroes).every(({ dead }) => dead))
      this.wipe.shut(DEATH_PAUSE_SECONDS);
    if (name === 'respawn' || name === 'warp') this.wipe.open(1);
  }

  private follow(seconds: number): void {
    this.things.track(this.alpha);
    const [focused, other] = this.things.heroes;
    const own = subjectOf(this.world, this.things.hero, focused?.model.player);
    const subject = other
      ? pairOf(
          own,
          subjectOf(
            this.world,
            { x: other.x, y: other.y, vx: other.model.vx, vy: other.model.vy },
            other.model.player,
          ),
          this.display.size,
        )
      : own;
    this.followed = this.follower.follow(subject, this.display.size, this.landscape.size, seconds);
  }

  private aimPhaserCamera({ left, top, right, bottom }: View): void {
    const { width, height } = this.scene.scale;
    this.scene.cameras.main
      .setSize(width, height)
      .setOrigin(0, 0)
      .setScroll(left, top)
      .setZoom(width / (right - left), height / (bottom - top));
  }

  private paintWipe(): void {
    const { gpu, reducedMotion } = this.display;
    const middle = { x: this.hero.x, y: this.hero.y - 0.5 };
    this.wipe.paint(gpu, this.view, middle, this.scene.cameras.main.zoomX, reducedMotion);
  }
}
