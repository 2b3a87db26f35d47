import gifenc from 'gifenc';
import { PNG } from 'pngjs';

/** A looping GIF. The frames share one palette, so that flat colours do not shimmer. */
export function animate(pngs: readonly Buffer[], delayMs: number): Uint8Array {
  const frames = pngs.map((png) => PNG.sync.read(png));
  const samples = frames.filter((_, index) => index % 10 === 0).map(({ data }) => data);
  const palette = gifenc.quantize(new Uint8Array(Buffer.concat(samples)), 256);
  const gif = gifenc.GIFEncoder();
  frames.forEach(({ data, width, height }, index) => {
    const pixels = gifenc.applyPalette(new Uint8Array(data), palette);
    gif.writeFrame(pixels, width, height, {
      palette: index === 0 ? palette : undefined,
      delay: delayMs,
    });
  });
  gif.finish();
  return gif.bytes();
}
