import type Phaser from 'phaser';
import type { Inbox } from '../ecs/event.ts';
import type { World } from '../ecs/world.ts';
import { Cued, type Cue } from '../game/cues.ts';
import { CurrentLevel } from '../game/current-level.ts';
import { Hero, Player } from '../game/hero/hero.ts';
import { Grip } from '../game/hero/moves/grip.ts';
import { Pennant } from '../game/pennant/state.ts';
import { styleAt } from '../level/dressing/region.ts';
import type { Costume } from './art/costume.ts';
import { loadPortrait, type CustomPicture } from './art/custom-picture.ts';
import { drawLook, type Look } from './art/look.ts';
import { clothsWith, SECRET_CLOTH } from './art/objects/flag.ts';
import type { Pen } from './art/pen.ts';
import { TILE, type Sprite } from './art/sprite.ts';
import { focusAfter } from './camera/pair.ts';
import { BOSS_SHADOW, bossExit, entranceHeight } from './cutscenes/boss.ts';
import { CutscenePlayer } from './cutscenes/cutscene-player.ts';
import { Display } from './display.ts';
import { Effects } from './effects/effects.ts';
import { grow, type Rect } from './geometry.ts';
import type { Light } from './lighting/lights.ts';
import type { Atlas } from './things/atlas.ts';
import { GhostViews } from './things/ghost-views.ts';
import { drawBadgeIfOutside, drawSteeringArrow } from './things/hero-markers.ts';
import { SpriteLayer } from './things/sprite-layer.ts';
import { Tracker } from './things/tracker.ts';
import type { Track } from './things/track.ts';

interface ThingFrame {
  /** Since the last frame. */
  readonly seconds: number;
  readonly view: Rect;
  readonly pixelsPerTile: number;
}

/** With fewer pixels than this to a tile, only the hero is drawn. */
const SMALLEST_TILE = 3;
/** Tiles. What happens further off screen than this shows nothing and shakes nothing. */
const EARSHOT = 3;
const PLAIN_CLOTHS = clothsWith();
/** In tiles, for the kinds that light a dark place. */
const LIGHT_RADII = new Map(Object.entries({ pennant: 7, flag: 6, checkpoint: 4, gem: 3.5 }));

/**
 * Draws every entity in view, afresh each frame, and the effects of their cues. It keeps no object
 * for any of them on the display list, so there is nothing to put right after a restore or an edit.
 */
export class ThingViews {
  /** The hero in focus, as of the last `track`. */
  readonly hero = { x: 0, y: 0, vx: 0, vy: 0 };
  /** Those that things in view gave at the last `draw`. */
  readonly lights: Light[] = [];
  readonly ghosts = new GhostViews();
  readonly cutscenes = new CutscenePlayer();
  /** Without it, as in the editor, a boss is seen where it waits. */
  showsEntrances = false;
  reducedMotion = false;
  /** Worn by player one's hero and its pennant. */
  costume: Costume | undefined;
  /** The player whose hero a lone player has switched to. */
  steered: number | undefined;
  /** The share of particles that is emitted. */
  effectDensity = 1;
  /** By kind, from the maker's sprite sheets. */
  ownLooks: ReadonlyMap<string, Look> | undefined;

  private readonly atlas: Atlas;
  private readonly effects: Effects;
  private readonly fixtures: SpriteLayer;
  private readonly objects: SpriteLayer;
  private readonly characters: SpriteLayer;
  private tracker: Tracker;
  private focus = 0;
  private cues: Inbox<Cue>;
  private picture: CustomPicture | undefined;
  private face: Sprite | undefined;
  private cloths = PLAIN_CLOTHS;
  /** Bosses that have yet to land. */
  private readonly entering = new Set<Track>();
  private clock = 0;
  private seconds = 0;

  constructor(scene: Phaser.Scene, world: World, shake: (strength: number) => void) {
    this.atlas = Display.of(scene).atlas;
    this.atlas.makeRoom();
    this.effects = new Effects(scene, this.atlas, shake);
    this.fixtures = new SpriteLayer(scene, 'fixtures', this.atlas);
    this.objects = new SpriteLayer(scene, 'objects', this.atlas);
    this.characters = new SpriteLayer(scene, 'characters', this.atlas);
    this.tracker = new Tracker(world);
    this.cues = world.subscribe(Cued);
  }

  /** As of the last `track`, the one in focus first. */
  get heroes(): readonly Track[] {
    const { heroes } = this.tracker;
    return this.focus === 0 ? heroes : [...heroes].reverse();
  }

  setWorld(world: World): void {
    this.cues.close();
    this.cues = world.subscribe(Cued);
    this.tracker = new Tracker(world);
  }

  /** A picture that the browser cannot decode leaves the usual art. */
  async setCustomPicture(picture: CustomPicture | undefined): Promise<void> {
    this.picture = picture;
    const portrait = picture && (await loadPortrait(picture.url).catch(() => undefined));
    if (picture !== this.picture) return;
    this.face = picture?.use === 'face' ? portrait : undefined;
    this.cloths = clothsWith(picture?.use === 'emblem' ? portrait : undefined);
  }

  /** Forgets all that was in motion, after the world has jumped in time. */
  clearEffects(): void {
    this.cues.drain();
    this.effects.clear();
    this.cutscenes.clear();
    this.entering.clear();
    this.tracker.forget();
    this.ghosts.forget();
  }

  /** Places the heroes `alpha` of the way through the last tick. Call it first: the camera needs them. */
  track(alpha: number): void {
    this.tracker.begin(alpha);
    this.ghosts.track(alpha);
    const { heroes, world } = this.tracker;
    this.focus = heroes.length > 1 ? (this.steered ?? focusAfter(world, this.focus)) : 0;
    const hero = heroes[this.focus];
    if (!hero) return;
    this.hero.x = hero.x;
    this.hero.y = hero.y;
    this.hero.vx = hero.model.vx;
    this.hero.vy = hero.model.vy;
  }

  draw({ seconds, view, pixelsPerTile }: ThingFrame): void {
    const { effects, characters, tracker } = this;
    this.seconds = seconds;
    this.clock += seconds;
    this.atlas.prepare(pixelsPerTile);
    this.lights.length = 0;
    this.fixtures.clear();
    this.objects.clear();
    characters.clear();

    effects.density = this.effectDensity;
    for (const cue of this.cues.drain()) this.react(cue, view);
    effects.draw(seconds);
    this.cutscenes.draw(characters.pen, seconds, this);

    if (pixelsPerTile >= SMALLEST_TILE) tracker.forEachIn(view, this.drawThing);
    this.ghosts.draw(characters.pen, (pen, ghost) => this.stamp(pen, ghost));
    this.drawHeroes(view);
  }

  destroy(): void {
    this.cues.close();
    for (const part of [this.effects, this.fixtures, this.objects, this.characters]) part.destroy();
  }

  private react(cue: Cue, view: Rect): void {
    if (cue.name === 'boss-defeat') this.cutscenes.start(bossExit(cue, this.hero));
    const { left, top, right, bottom } = grow(view, EARSHOT);
    if (cue.x < left || cue.x > right || cue.y < top || cue.y > bottom) return;
    const track = this.tracker.lastSeen(cue.entity);
    const { dressing } = this.tracker.world.resource(CurrentLevel).level;
    const underfoot = styleAt(dressing, 'material', cue.x, cue.y + 0.5);
    this.effects.react(cue, this.reducedMotion, track?.model, underfoot);
  }

  private readonly drawThing = (track: Track): void => {
    if (track.look.pennant && this.drawEntrance(track)) return;
    this.dress(track);
    const { isFixture, isObject } = track.look;
    this.stamp((isFixture ? this.fixtures : isObject ? this.objects : this.characters).pen, track);
    this.effects.trail(track, this.seconds);
    const radius = LIGHT_RADII.get(track.kind);
    if (radius) this.lights.push({ x: track.x, y: track.y - 0.5, radius });
    const hasCloth =
      (track.kind === 'pennant' && !this.ownLooks?.has('pennant')) ||
      (track.model.carries && track.model.state !== 'dead');
    if (hasCloth) this.effects.pennantCloth(track);
    if (this.ownLooks?.has(track.kind)) return;
    if (track.kind === 'secret-flag') this.effects.cloth(track, this.hero, SECRET_CLOTH);
    if (track.kind !== 'flag') return;
    this.effects.cloth(track, this.hero, track.side > 0 ? this.cloths.right : this.cloths.left);
  };

  private dress(track: Track): void {
    const { kind, model } = track;
    const { heroes, world } = this.tracker;
    if (kind === 'barrel') {
      const rider = heroes.find(
        ({ entity }) =>
          world.read(entity, Grip)?.held === track.entity &&
          world.read(entity, Hero)?.move === 'barrel',
      );
      model.player = rider?.model.player ?? 0;
    } else if (kind === 'pennant') {
      model.player = world.read(world.require(track.entity, Pennant).owner, Player)?.index ?? 0;
    } else if (kind !== 'hero') return;
    model.costume = model.player === 0 ? this.costume : undefined;
    model.portrait = model.player === 0 ? this.face : undefined;
  }

  private drawHeroes(view: Rect): void {
    const { pen } = this.characters;
    const [focused, other] = this.heroes;
    if (other) this.drawThing(other);
    if (focused) this.drawThing(focused);
    if (other && other.model.state !== 'away') drawBadgeIfOutside(pen, other, view);
    if (focused && this.steered !== undefined) drawSteeringArrow(pen, focused);
  }

  /** Returns whether the boss is still on its way in. */
  private drawEntrance(boss: Track): boolean {
    const { x, y, kind, model } = boss;
    const height = this.showsEntrances && !boss.look.waitsInSight ? entranceHeight(model) : 0;
    if (height === 0) {
      if (this.entering.delete(boss))
        this.effects.react({ name: 'boss-slam', kind, x, y, detail: 0 }, this.reducedMotion);
      return false;
    }
    this.entering.add(boss);
    const { pen } = this.characters;
    pen
      .save()
      .fade(0.3)
      .stamp(BOSS_SHADOW, x * TILE, y * TILE)
      .restore();
    if (model.state === 'wait') return true;
    this.stamp(pen.save().move(0, -height * TILE), boss);
    pen.restore();
    return true;
  }

  private stamp(pen: Pen, track: Track): void {
    track.animate(this.clock, this.seconds);
    track.model.calm = this.reducedMotion;
    pen
      .save()
      .move(track.x * TILE, track.y * TILE)
      .scale(track.size * track.side, track.size);
    drawLook(pen, this.ownLooks?.get(track.kind) ?? track.look, track.model);
    pen.restore();
  }
}
