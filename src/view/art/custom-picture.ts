import { oval } from './paths.ts';
import type { Sprite } from './sprite.ts';

/** A picture that the player dropped on the page. */
export interface CustomPicture {
  /** A data URL. */
  readonly url: string;
  readonly use: 'face' | 'emblem';
}

const RADIUS = 29;

/** The middle of the picture, cut to a disc round the origin. */
export async function loadPortrait(url: string): Promise<Sprite> {
  const image = new Image();
  image.src = url;
  await image.decode();
  const scale = (2 * RADIUS) / Math.min(image.width, image.height);
  const [width, height] = [image.width * scale, image.height * scale];
  return {
    bounds: () => ({ left: -RADIUS, top: -RADIUS, right: RADIUS, bottom: RADIUS }),
    paint: (painter) => painter.clip(oval(0, 0, RADIUS), () => painter.image(image, width, height)),
  };
}
