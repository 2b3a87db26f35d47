import type Phaser from 'phaser';
import { splitTerrain } from '../../artwork/shown-terrain.ts';
import type { Level, Point } from '../../level/level.ts';
import type { Rect } from '../geometry.ts';
import type { Colour } from '../mesh/colour.ts';
import type { DrawingContext } from '../mesh/mesh-layer.ts';
import type { LoadedTileArt } from './load.ts';
import { frameAt, StampIndex, type PlacedTile } from './stamp-index.ts';

type Renderer = Phaser.Renderer.WebGL.WebGLRenderer;
type Texture = Phaser.Renderer.WebGL.Wrappers.WebGLTextureWrapper;
type QuadBatch = Phaser.Renderer.WebGL.RenderNodes.BatchHandlerQuad;

/** With more pixels than this to a cell, it is not pixel art, and is smoothed. */
const FINEST_PIXEL_ART = 48;
/** In cells. A larger picture is a scene, and stays when the terrain under its middle goes. */
const LARGEST_TERRAIN_TILE = 2;
/** Phaser takes a quad's corners anticlockwise from the top left. */
const CORNER_ORDER = [0, 3, 2, 1] as const;

const colourOf = (hex: string): Colour => parseInt(hex.slice(1), 16);

/** Draws a map's own layers. */
export class TileArtView {
  readonly background: Colour | undefined;
  private readonly layers: readonly StampIndex[];
  private readonly isSmooth: boolean;
  private corner: Point = { x: 0, y: 0 };
  private uploaded: { readonly renderer: Renderer; readonly textures: Texture[] } | undefined;

  constructor(private readonly loaded: LoadedTileArt) {
    const { background, layers, tiles, cell } = loaded.art;
    this.background = background === undefined ? undefined : colourOf(background);
    this.layers = layers.map((layer) => new StampIndex(layer, tiles, cell[0]));
    this.isSmooth = cell[1] > FINEST_PIXEL_ART;
  }

  /** Returns what is left of the level for the theme to draw. */
  fitTo(level: Level): Level {
    const { art } = this.loaded;
    this.corner = level.art ?? this.corner;
    const { themed, isOutdated } = splitTerrain(level, art, this.corner);
    const [across, down] = art.cell;
    const showsLostTerrain = ({ left, top, right, bottom }: PlacedTile): boolean =>
      right - left <= LARGEST_TERRAIN_TILE * across &&
      isOutdated(Math.floor((left + right) / 2 / across), Math.floor((top + bottom) / 2 / down));
    for (const index of this.layers) if (!index.layer.parallax) index.hide(showsLostTerrain);
    return themed;
  }

  /**
   * Every corner is rounded to a whole pixel of the screen, apart from the scroll. So neighbours
   * meet exactly, no pixel samples outside its tile, and a tile keeps its size as the camera moves.
   */
  paint(context: DrawingContext, inCells: Rect, seconds: number): void {
    const { renderer } = context;
    const textures = this.upload(renderer);
    const batch = renderer.renderNodes.getNode('BatchHandlerQuad') as QuadBatch;
    const view = this.inPixels(inCells);
    const zoomX = renderer.width / (view.right - view.left);
    const zoomY = renderer.height / (view.bottom - view.top);
    // Filtering reaches half a texel further.
    const inset = this.isSmooth ? 0.5 : 0.01;
    const [quad, tints] = [new Float32Array(8), new Uint32Array(8)];
    const uv = { u0: 0, v0: 0, u1: 0, v1: 0 };
    const options = { multiTexturing: false, smoothPixelArt: false };

    for (const index of this.layers) {
      const { opacity, tint = '#ffffff', repeat } = index.layer;
      const colour = colourOf(tint);
      // Copies of a repeating image are scrolled apart, so each overlaps the next by a pixel.
      const spare = repeat ? 1 : 0;
      index.forEachIn(view, ({ tile, x, y }, shift) => {
        const frame = frameAt(tile, seconds * 1000);
        const texture = frame && textures[frame.image];
        if (!frame || !texture) return;
        const scrollX = Math.round((view.left - shift.x) * zoomX);
        const scrollY = Math.round((view.top - shift.y) * zoomY);
        CORNER_ORDER.forEach((corner, at) => {
          const [dx, dy] = tile.quad[corner];
          quad[2 * at] = Math.round((x + dx) * zoomX) - scrollX + (at > 1 ? spare : 0);
          quad[2 * at + 1] = Math.round((y + dy) * zoomY) - scrollY + (corner > 1 ? spare : 0);
        });
        uv.u0 = (frame.x + inset) / texture.width;
        uv.v0 = (frame.y + inset) / texture.height;
        uv.u1 = (frame.x + frame.width - inset) / texture.width;
        uv.v1 = (frame.y + frame.height - inset) / texture.height;
        tints.fill((Math.round(opacity * (tile.opacity ?? 1) * 255) << 24) | colour, 0, 4);
        batch.batchQuad(context, texture, quad, uv, tints, options);
      });
    }
  }

  destroy(): void {
    for (const texture of this.uploaded?.textures ?? [])
      this.uploaded?.renderer.deleteTexture(texture);
    this.uploaded = undefined;
  }

  private inPixels({ left, top, right, bottom }: Rect): Rect {
    const { x, y } = this.corner;
    const [across, down] = this.loaded.art.cell;
    return {
      left: (left - x) * across,
      top: (top - y) * down,
      right: (right - x) * across,
      bottom: (bottom - y) * down,
    };
  }

  private upload(renderer: Renderer): Texture[] {
    const { LINEAR, NEAREST, CLAMP_TO_EDGE: CLAMP, RGBA } = renderer.gl;
    const filter = this.isSmooth ? LINEAR : NEAREST;
    const settings = [0, filter, filter, CLAMP, CLAMP, RGBA] as const;
    const [premultiplies, forcesSize, flips] = [true, false, false];
    this.uploaded ??= {
      renderer,
      textures: this.loaded.images.map((image) =>
        renderer.createTexture2D(
          ...settings,
          image,
          image.width,
          image.height,
          premultiplies,
          forcesSize,
          flips,
        ),
      ),
    };
    return this.uploaded.textures;
  }
}
