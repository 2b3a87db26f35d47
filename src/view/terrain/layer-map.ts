import { regionsOf, type Dressing } from '../../level/dressing/region.ts';
import { STYLES, type Layer, type Style } from '../../level/dressing/styles.ts';
import { clamp } from '../../physics/math.ts';
import type { Size } from '../geometry.ts';

/** One layer of the dressing, cell by cell. Past the level's edges, the nearest cell's style goes on. */
export class LayerMap<L extends Layer> {
  /** Each is 0, or 1 more than an index into the layer's styles. */
  private readonly cells: Uint8Array | undefined;
  private readonly styles: readonly Style<L>[];

  constructor(
    dressing: Dressing,
    layer: L,
    private readonly size: Size,
  ) {
    this.styles = STYLES[layer];
    const regions = regionsOf(dressing, layer);
    if (regions.length === 0) return;
    this.cells = new Uint8Array(size.width * size.height);
    for (const { style, area = { x: 0, y: 0, ...size } } of regions) {
      const code = this.styles.indexOf(style) + 1;
      const right = Math.min(area.x + area.width, size.width);
      for (let y = area.y; y < Math.min(area.y + area.height, size.height); y++) {
        this.cells.fill(code, y * size.width + area.x, y * size.width + right);
      }
    }
  }

  at(x: number, y: number): Style<L> | undefined {
    if (!this.cells) return undefined;
    const { width, height } = this.size;
    const code = this.cells[clamp(y, 0, height - 1) * width + clamp(x, 0, width - 1)];
    return code ? this.styles[code - 1] : undefined;
  }
}
