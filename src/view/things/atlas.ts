import Phaser from 'phaser';
import { CanvasPainter, createContext } from '../art/canvas.ts';
import { TILE, type Sprite } from '../art/sprite.ts';
import { Shelves } from './shelves.ts';

type Renderer = Phaser.Renderer.WebGL.WebGLRenderer;

/** A sprite's place in the texture, and the rectangle of art that this covers. */
export interface AtlasRegion {
  readonly u0: number;
  readonly v0: number;
  readonly u1: number;
  readonly v1: number;
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** Texels to a screen pixel, at least, so that turned and stretched parts stay sharp. */
const OVERSAMPLING = 1.2;
const HIGHEST_RESOLUTION = 256;
const LARGEST_SIDE = 4096;
/** Room for all the built-in art. */
const SIDE_IN_TILES = 15;
const PADDING = 2;
/** The atlas starts afresh between frames when this full, so it never runs out within one. */
const CROWDED = 0.75;

/**
 * The game's one texture of sprites. Each is painted when it is first drawn, at the resolution that
 * the screen needs, so nothing is listed or loaded beforehand and unused art costs nothing.
 */
export class Atlas {
  readonly texture: Phaser.Textures.Texture;
  readonly glTexture: Phaser.Renderer.WebGL.Wrappers.WebGLTextureWrapper;
  private readonly renderer: Renderer;
  /** By sprite, then tint; then as drawn, and mirrored. */
  private readonly regions = new Map<
    Sprite,
    Map<string | undefined, (AtlasRegion | undefined)[]>
  >();
  private readonly scratch = createContext(1, 1);
  private shelves = new Shelves(1);
  private resolution = 0;

  constructor({ renderer, textures }: Phaser.Game) {
    this.renderer = renderer as Renderer;
    const { LINEAR, CLAMP_TO_EDGE: CLAMP, RGBA } = this.renderer.gl;
    this.glTexture = this.renderer.createTexture2D(
      0,
      LINEAR,
      LINEAR,
      CLAMP,
      CLAMP,
      RGBA,
      undefined,
      1,
      1,
    );
    this.texture = textures.addGLTexture('atlas', this.glTexture) as Phaser.Textures.Texture;
    renderer.on(Phaser.Renderer.Events.RESTORE_WEBGL, this.forget, this);
  }

  /** Call before each frame. Resolutions go in steps of √2, so a zoom seldom repaints. */
  prepare(pixelsPerTile: number): void {
    const step = Math.ceil(2 * Math.log2(Math.max(8, pixelsPerTile * OVERSAMPLING)));
    const resolution = Math.min(2 ** (step / 2), HIGHEST_RESOLUTION);
    if (resolution !== this.resolution) {
      this.resolution = resolution;
      this.restart(2 ** Math.ceil(Math.log2(resolution * SIDE_IN_TILES)));
    } else if (this.shelves.fullness > CROWDED) {
      this.restart(this.shelves.side * 2);
    }
  }

  /** Undefined only if there is no room left. */
  regionOf(sprite: Sprite, tint?: string, mirrored = false): AtlasRegion | undefined {
    let tints = this.regions.get(sprite);
    if (!tints) this.regions.set(sprite, (tints = new Map()));
    let sides = tints.get(tint);
    if (!sides) tints.set(tint, (sides = []));
    return (sides[Number(mirrored)] ??= this.paint(sprite, tint, mirrored));
  }

  /** The next level may use what is here, but must not find the room taken by what it does not. */
  makeRoom(): void {
    if (this.shelves.fullness > CROWDED / 2) this.forget();
  }

  private forget(): void {
    this.regions.clear();
    this.shelves = new Shelves(this.shelves.side);
  }

  private restart(wantedSide: number): void {
    const side = Math.min(wantedSide, LARGEST_SIDE, this.renderer.getMaxTextureSize());
    this.glTexture.resize(side, side);
    this.shelves = new Shelves(side);
    this.regions.clear();
  }

  private paint(
    sprite: Sprite,
    tint: string | undefined,
    mirrored: boolean,
  ): AtlasRegion | undefined {
    const scale = this.resolution / TILE;
    const bounds = sprite.bounds();
    const left = Math.floor(bounds.left * scale) - PADDING;
    const top = Math.floor(bounds.top * scale) - PADDING;
    const width = Math.ceil(bounds.right * scale) + PADDING - left;
    const height = Math.ceil(bounds.bottom * scale) + PADDING - top;
    const place = this.shelves.place(width, height);
    if (!place) return undefined;

    // Resizing also clears it, and takes less time than making a canvas.
    const { scratch } = this;
    Object.assign(scratch.canvas, { width, height });
    scratch.setTransform(scale, 0, 0, scale, -left, -top);
    sprite.paint(new CanvasPainter(scratch), { tint, mirrored });
    this.upload(scratch.canvas, place.x, place.y);

    // One texel of the padding is left out, so that filtering never reaches a neighbour.
    const { side } = this.shelves;
    return {
      u0: (place.x + 1) / side,
      v0: (place.y + 1) / side,
      u1: (place.x + width - 1) / side,
      v1: (place.y + height - 1) / side,
      left: (left + 1) / scale,
      top: (top + 1) / scale,
      right: (left + width - 1) / scale,
      bottom: (top + height - 1) / scale,
    };
  }

  /** Phaser can only upload a whole texture, which would stall the frame. */
  private upload(pixels: HTMLCanvasElement, x: number, y: number): void {
    const { gl, glTextureUnits, glWrapper } = this.renderer;
    glTextureUnits.bind(this.glTexture, 0);
    glWrapper.updateTexturing({ texturing: { flipY: false, premultiplyAlpha: true } });
    gl.texSubImage2D(gl.TEXTURE_2D, 0, x, y, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  }
}
