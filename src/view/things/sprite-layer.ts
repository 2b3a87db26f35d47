import Phaser from 'phaser';
import { Pen, type SpriteTransform, type Surface } from '../art/pen.ts';
import { TILE, type Sprite } from '../art/sprite.ts';
import { LAYERS, type LayerName } from '../layers.ts';
import type { Atlas, AtlasRegion } from './atlas.ts';

interface Quad {
  region: AtlasRegion;
  /** Top left, bottom left, bottom right and top right, in tiles. */
  readonly corners: Float64Array;
  colour: number;
}

/** One game object that draws all that its pen has stamped since `clear`, in one batch. */
export class SpriteLayer extends Phaser.GameObjects.GameObject implements Surface {
  /** Phaser's renderer and depth sort read these two. */
  readonly blendMode = Phaser.BlendModes.NORMAL;
  readonly _depth: number;
  /** Works in hundredths of a tile. */
  readonly pen = new Pen(this).scale(1 / TILE);

  private readonly quads: Quad[] = [];
  private count = 0;
  private readonly onScreen = new Float32Array(8);
  /** Screening with grey fades a sprite towards white, and black leaves it alone. */
  private readonly tints = new Uint32Array(8).fill(Phaser.TintModes.SCREEN << 24);
  private readonly options = { multiTexturing: false, smoothPixelArt: false };

  constructor(
    scene: Phaser.Scene,
    layer: LayerName,
    private readonly atlas: Atlas,
  ) {
    super(scene, layer);
    this._depth = LAYERS[layer];
    this.addToDisplayList();
  }

  clear(): void {
    this.count = 0;
  }

  put(sprite: Sprite, stamp: SpriteTransform): void {
    const region = this.atlas.regionOf(sprite, stamp.tint, stamp.mirrored);
    if (!region) return;
    const quad = (this.quads[this.count++] ??= { region, corners: new Float64Array(8), colour: 0 });
    quad.region = region;
    quad.colour =
      (Math.round(stamp.alpha * 255) << 24) | (Math.round(stamp.flash * 255) * 0x010101);
    for (let corner = 0; corner < 4; corner++) {
      const x = corner < 2 ? region.left : region.right;
      const y = corner === 0 || corner === 3 ? region.top : region.bottom;
      quad.corners[2 * corner] = stamp.a * x + stamp.c * y + stamp.e;
      quad.corners[2 * corner + 1] = stamp.b * x + stamp.d * y + stamp.f;
    }
  }

  /** Phaser calls this unbound. */
  renderWebGL(
    renderer: Phaser.Renderer.WebGL.WebGLRenderer,
    layer: SpriteLayer,
    context: Phaser.Renderer.WebGL.DrawingContext,
  ): void {
    if (layer.count === 0) return;
    const { onScreen, tints, atlas, options } = layer;
    const { scrollX, scrollY, zoomX, zoomY } = layer.scene.cameras.main;
    const batch = renderer.renderNodes.getNode(
      'BatchHandlerQuad',
    ) as Phaser.Renderer.WebGL.RenderNodes.BatchHandlerQuad;
    for (let i = 0; i < layer.count; i++) {
      const { region, corners, colour } = layer.quads[i] as Quad;
      for (let at = 0; at < 8; at += 2) {
        onScreen[at] = ((corners[at] as number) - scrollX) * zoomX;
        onScreen[at + 1] = ((corners[at + 1] as number) - scrollY) * zoomY;
      }
      tints[0] = tints[1] = tints[2] = tints[3] = colour;
      batch.batchQuad(context, atlas.glTexture, onScreen, region, tints, options);
    }
  }
}
