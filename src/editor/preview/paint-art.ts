import type { Area } from '../../level/dressing/region.ts';
import type { LoadedTileArt } from '../../view/own-art/load.ts';
import { StampIndex } from '../../view/own-art/stamp-index.ts';

/** Paints a map's own layers, untinted and at rest, on a context whose unit is a cell. */
export function paintArt(
  context: CanvasRenderingContext2D,
  { art, images }: LoadedTileArt,
  area: Area,
): void {
  const [across, down] = art.cell;
  const view = {
    left: area.x * across,
    top: area.y * down,
    right: (area.x + area.width) * across,
    bottom: (area.y + area.height) * down,
  };
  context.save();
  context.scale(1 / across, 1 / down);
  context.imageSmoothingEnabled = context.getTransform().a < 1;
  if (art.background) {
    context.fillStyle = art.background;
    context.fillRect(view.left, view.top, area.width * across, area.height * down);
  }
  for (const layer of art.layers) {
    new StampIndex(layer, art.tiles, across).forEachIn(view, ({ tile, x, y }, shift) => {
      const [frame] = tile.frames;
      const image = frame && images[frame.image];
      if (!frame || !image) return;
      const [[left, top], right, , below] = tile.quad;
      context.save();
      context.globalAlpha = layer.opacity * (tile.opacity ?? 1);
      context.translate(x + shift.x + left, y + shift.y + top);
      context.transform(right[0] - left, right[1] - top, below[0] - left, below[1] - top, 0, 0);
      context.drawImage(image, frame.x, frame.y, frame.width, frame.height, 0, 0, 1, 1);
      context.restore();
    });
  }
  context.restore();
}
