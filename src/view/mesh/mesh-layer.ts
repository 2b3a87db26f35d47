import Phaser from 'phaser';
import { LAYERS, type LayerName } from '../layers.ts';

export type DrawingContext = Phaser.Renderer.WebGL.DrawingContext;

/** A place in Phaser's display list at which meshes are drawn. */
export class MeshLayer extends Phaser.GameObjects.GameObject {
  /** Phaser's renderer and depth sort read these two. */
  readonly blendMode = Phaser.BlendModes.NORMAL;
  readonly _depth: number;
  private readonly paint: (context: DrawingContext) => void;

  constructor(scene: Phaser.Scene, layer: LayerName, paint: (context: DrawingContext) => void) {
    super(scene, layer);
    this._depth = LAYERS[layer];
    this.paint = paint;
    this.addToDisplayList();
  }

  /** Phaser calls this unbound. */
  renderWebGL(
    _renderer: Phaser.Renderer.WebGL.WebGLRenderer,
    layer: MeshLayer,
    context: DrawingContext,
  ): void {
    layer.paint(context);
  }
}
