import type Phaser from 'phaser';
import type { Cue } from '../../game/cues.ts';
import type { MaterialName } from '../../level/dressing/styles.ts';
import type { Point } from '../../level/level.ts';
import type { LookState } from '../art/look.ts';
import type { Sprite } from '../art/sprite.ts';
import type { Atlas } from '../things/atlas.ts';
import { SpriteLayer } from '../things/sprite-layer.ts';
import type { Track } from '../things/track.ts';
import { drawCloth, drawPennantCloth, FLAG_SHADER } from './flag-shader.ts';
import { JUMP_SHADER, JumpRings } from './jump-rings.ts';
import { Particles } from './particles.ts';
import { reactionTo } from './reactions.ts';
import { DISSOLVE_SHADER, Remains } from './remains.ts';
import { ShaderQuads } from './shader-quads.ts';
import { leaveTrail } from './trails.ts';

const UNSEEN = { fields: {}, facing: 1 };

/** Everything on screen that the world does not hold: particles, shaders and the wish to shake. */
export class Effects {
  /** The share of each burst that is emitted. */
  density = 1;
  private readonly nearParticles = new Particles();

  private readonly farParticles = new Particles();
  private readonly behind: SpriteLayer;
  private readonly inFront: SpriteLayer;
  private readonly cloths: ShaderQuads;
  private readonly jumps: JumpRings;
  private readonly remains: Remains;
  private readonly surfaces: readonly (SpriteLayer | ShaderQuads)[];
  private readonly shaders: readonly ShaderQuads[];
  private isFirstFrame = true;

  constructor(
    scene: Phaser.Scene,
    atlas: Atlas,
    private readonly shake: (strength: number) => void,
  ) {
    const jumpQuads = new ShaderQuads(scene, atlas, JUMP_SHADER);
    const dissolveQuads = new ShaderQuads(scene, atlas, DISSOLVE_SHADER);
    this.cloths = new ShaderQuads(scene, atlas, FLAG_SHADER);
    this.jumps = new JumpRings(jumpQuads);
    this.remains = new Remains(dissolveQuads);
    // Made before the characters' own layer, so drawn before it.
    this.behind = new SpriteLayer(scene, 'characters', atlas);
    this.inFront = new SpriteLayer(scene, 'effects', atlas);
    this.shaders = [jumpQuads, this.cloths, dissolveQuads];
    this.surfaces = [this.behind, this.inFront, ...this.shaders];
  }

  /** `model` is whoever the cue happened to, as last seen. */
  react(
    cue: Omit<Cue, 'entity'>,
    reducedMotion: boolean,
    model: Pick<LookState, 'fields' | 'facing'> = UNSEEN,
    underfoot?: MaterialName,
  ): void {
    const { kind, x, y } = cue;
    const { bursts = [], shake, jump, remains } = reactionTo(cue, reducedMotion, underfoot);
    for (const burst of bursts) {
      const particles = burst.behind ? this.farParticles : this.nearParticles;
      particles.emit(burst, x, y, model.facing, this.density);
    }
    if (shake) this.shake(shake);
    if (jump) this.jumps.start(x, y, jump);
    if (remains) this.remains.start(kind, x, y, model);
  }

  /** Starts a frame. `trail` and `cloth` add to it. */
  draw(seconds: number): void {
    for (const surface of this.surfaces) surface.clear();
    // One a frame: neither before the first picture, nor in the middle of a jump.
    if (!this.isFirstFrame) this.shaders.some((quads) => quads.warmUp());
    this.isFirstFrame = false;
    this.farParticles.draw(this.behind.pen, seconds);
    this.nearParticles.draw(this.inFront.pen, seconds);
    this.jumps.draw(seconds);
    this.remains.draw(seconds);
  }

  trail(track: Track, seconds: number): void {
    leaveTrail(this.farParticles, track, seconds);
  }

  cloth(flag: Track, hero: Point, cloth: Sprite): void {
    drawCloth(this.cloths, flag, hero, cloth);
  }

  pennantCloth(track: Track): void {
    drawPennantCloth(this.cloths, track);
  }

  clear(): void {
    for (const part of [this.nearParticles, this.farParticles, this.jumps, this.remains])
      part.clear();
  }

  destroy(): void {
    for (const surface of this.surfaces) surface.destroy();
  }
}
