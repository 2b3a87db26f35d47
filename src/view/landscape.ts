import type Phaser from 'phaser';
import type { World } from '../ecs/world.ts';
import { CATALOGUE } from '../game/catalogue.ts';
import { CurrentLevel } from '../game/current-level.ts';
import { regionsOf, styleAt } from '../level/dressing/region.ts';
import type { MoodName } from '../level/dressing/styles.ts';
import { hashLevel, hashText } from '../level/hash.ts';
import { layOut } from '../level/layout.ts';
import type { Level, Point } from '../level/level.ts';
import { clamp } from '../physics/math.ts';
import { BackdropView } from './backdrop/backdrop-view.ts';
import type { View } from './camera/framing.ts';
import type { Size } from './geometry.ts';
import { LavaView } from './lava/lava-view.ts';
import { Atmosphere } from './lighting/atmosphere.ts';
import { packLights, type Light } from './lighting/lights.ts';
import type { Gpu } from './mesh/gpu.ts';
import { MeshLayer, type DrawingContext } from './mesh/mesh-layer.ts';
import { OwnArt } from './own-art/own-art.ts';
import type { QualityStep } from './quality.ts';
import type { RenderFrame } from './render-frame.ts';
import { TerrainGrid } from './terrain/terrain-grid.ts';
import { TerrainView } from './terrain/terrain-view.ts';
import type { SceneryLibrary } from './themes/library.ts';

/** The shaders' clock starts over before a float grows too coarse to move smoothly. */
const CLOCK_SECONDS = 3600;
const FOREGROUND_FADE_SECONDS = 0.25;
/** So that a maker sees both the foreground and what it hides. */
const EDITOR_FOREGROUND_OPACITY = 0.55;
/** Tiles from the hero's middle within which the foreground fades. */
const HERO_REACH = 0.6;

/** The part of the Display that a landscape is drawn with. */
interface DrawSettings {
  readonly gpu: Gpu;
  readonly step: QualityStep;
  readonly reducedMotion: boolean;
}

interface Moment {
  readonly view: View;
  /** Since the last frame. */
  readonly seconds: number;
  /** The hero's middle. Without one, the level is shown as typed: its edges do not go on. */
  readonly hero: Point | undefined;
  /** Those that things give. */
  readonly lights: readonly Light[];
  /** In place of the level's. */
  readonly mood: MoodName | undefined;
}

const themeKey = ({ theme, dressing }: Level): string =>
  `${theme} ${regionsOf(dressing, 'backdrop').at(-1)?.style}`;

/** All that is no entity in a level: its backdrop, walls, props, terrain, water, lava and light. */
export class Landscape {
  readonly ownArt: OwnArt;
  private layers: MeshLayer[] = [];
  private seconds = 0;
  private frame: RenderFrame | undefined;
  private grid: TerrainGrid | undefined;
  /** The level that the grid was made of. The grid's own lacks what the maker's art shows. */
  private level: Level | undefined;
  /** The library's count when the grid was made. */
  private arrivals = 0;
  private backdrop: BackdropView | undefined;
  private readonly terrain = new TerrainView();
  private readonly lava = new LavaView();
  private readonly atmosphere = new Atmosphere();
  private foregroundOpacity = 1;
  private isCut = true;

  constructor(
    private world: World,
    private readonly library: SceneryLibrary,
  ) {
    this.ownArt = new OwnArt(library);
  }

  addTo(scene: Phaser.Scene): void {
    const { terrain, lava, atmosphere } = this;
    const painters = {
      backdrop: (frame: RenderFrame, context: DrawingContext) => {
        const { tiles } = this.ownArt;
        if (tiles?.background !== undefined) frame.gpu.clear(tiles.background);
        else this.backdrop?.paint(frame, this.size, atmosphere, terrain.openingIn(frame.view));
        tiles?.paint(context, frame.view, frame.behind.seconds);
      },
      scenery: (frame: RenderFrame) => terrain.paintBehind(frame),
      terrain: (frame: RenderFrame) => {
        lava.paintBehind(frame);
        terrain.paintGround(frame);
      },
      water: (frame: RenderFrame) => {
        terrain.paintWater(frame);
        lava.paintGlow(frame);
      },
      foreground: (frame: RenderFrame) => terrain.paintInFront(frame, this.foregroundOpacity),
    };
    this.layers = (['backdrop', 'scenery', 'terrain', 'water', 'foreground'] as const).map(
      (name) =>
        new MeshLayer(scene, name, (context) => {
          if (!this.frame) return;
          if (!this.ownArt.isAwaited) painters[name](this.frame, context);
          else if (name === 'backdrop') this.frame.gpu.clear();
        }),
    );
  }

  get size(): Size {
    return this.world.resource(CurrentLevel).layout;
  }

  /** More of the scenery has arrived since it was last drawn. */
  get isStale(): boolean {
    return this.arrivals !== this.library.arrivals;
  }

  setWorld(world: World): void {
    this.world = world;
  }

  /** The next frame's mood and foreground do not fade from the last one's. */
  cut(): void {
    this.isCut = true;
  }

  /** The share of its usual radius that the hero's light has in the present mood. */
  get heroLight(): number {
    return this.atmosphere.amount(({ heroLight }) => heroLight ?? 1);
  }

  draw({ gpu, step, reducedMotion }: DrawSettings, moment: Moment): void {
    const { view, seconds, hero } = moment;
    const { atmosphere, terrain } = this;
    this.updateGrid(!hero);
    this.seconds = (this.seconds + seconds) % CLOCK_SECONDS;
    const middle = { x: (view.left + view.right) / 2, y: (view.top + view.bottom) / 2 };
    this.fade(moment, middle, this.isCut ? Infinity : seconds);
    this.isCut = false;
    if (hero && !reducedMotion) terrain.props.startle(hero, seconds);

    this.lava.update(this.world, view, seconds);

    const hasLamps = atmosphere.amount(({ lamps }) => lamps) > 0;
    const ground = {
      view,
      seconds: this.seconds,
      grade: atmosphere.gradeAt('ground'),
      lights: hasLamps
        ? packLights(
            [...moment.lights, ...terrain.props.lights, ...this.lava.lightsIn(view)],
            middle,
          )
        : undefined,
      hero: hero && [hero.x, hero.y],
    };
    const behind = {
      ...ground,
      seconds: reducedMotion ? 0 : this.seconds,
      grade: atmosphere.gradeAt('behind'),
    };
    const details = step.effects;
    this.frame = { gpu, view, behind, ground, details, weather: details && !reducedMotion };
    terrain.cover(view);
  }

  /** Paints a little of what `draw` would need for this view of play. */
  paintAhead(view: View): void {
    this.updateGrid(false);
    if (this.terrain.paintAhead(view)) this.backdrop?.paintAhead(view, this.size);
  }

  destroy(): void {
    for (const part of [...this.layers, this.terrain, this.lava, this.backdrop, this.ownArt])
      part?.destroy();
  }

  private fade({ hero, mood }: Moment, middle: Point, seconds: number): void {
    const { dressing } = this.world.resource(CurrentLevel).level;
    const { x, y } = hero ?? middle;
    this.atmosphere.approach(
      mood ?? this.grid?.moods.at(Math.floor(x), Math.floor(y)) ?? 'plain',
      seconds,
    );
    const isBehind = [-HERO_REACH, HERO_REACH].some((side) =>
      styleAt(dressing, 'front', x + side, y),
    );
    const change = ((isBehind ? -1 : 1) * seconds) / FOREGROUND_FADE_SECONDS;
    this.foregroundOpacity = hero
      ? clamp(this.foregroundOpacity + change, 0, 1)
      : EDITOR_FOREGROUND_OPACITY;
  }

  private updateGrid(exact: boolean): void {
    const { level, layout } = this.world.resource(CurrentLevel);
    const before = this.grid;
    if (this.level === level && before?.exact === exact && !this.isStale) return;
    this.level = level;
    this.ownArt.follow(level);

    const scenery = this.library.sceneryOf(level);
    const keepsTheme = before && !this.isStale && themeKey(before.level) === themeKey(level);
    const theme = keepsTheme ? before.theme : scenery.theme;
    this.arrivals = this.library.arrivals;
    // Each edit changes the hash, and the trees must not jump about under the editor's brush.
    const seed = exact && before?.exact ? before.seed : hashText(hashLevel(level, CATALOGUE));
    const themed = this.ownArt.tiles?.fitTo(level);
    this.grid = new TerrainGrid(themed ?? level, themed ? layOut(themed, CATALOGUE) : layout, {
      theme,
      seed,
      exact,
    });
    this.terrain.setGrid(this.grid, scenery.props);
    this.lava.setGrid(this.grid, this.world);
    if (keepsTheme && seed === before.seed) return;
    this.backdrop?.destroy();
    this.backdrop = new BackdropView(theme, seed);
  }
}
