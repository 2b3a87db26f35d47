import { Studio } from '../scripts/picture/studio.ts';
import type { World } from '../src/ecs/world.ts';
import { CATALOGUE } from '../src/game/catalogue.ts';
import { createWorld } from '../src/game/simulation.ts';
import { readLevel } from '../src/level/read.ts';

// What stage.spec.ts has to hand inside its page.
export { Button } from '../src/game/buttons.ts';
export { step } from '../src/game/simulation.ts';
export const studio = Studio.open();
export const SIZE = { width: 320, height: 180 };

export const worldOf = (text: string): World => createWorld(readLevel(text, CATALOGUE).level);

/** Each as 0xrrggbb. */
export function pixelsOf(source: HTMLCanvasElement): number[] {
  const pen = new OffscreenCanvas(source.width, source.height).getContext('2d');
  if (!pen) throw new Error('The browser gave no 2D canvas.');
  pen.drawImage(source, 0, 0);
  const bytes = new DataView(pen.getImageData(0, 0, source.width, source.height).data.buffer);
  return Array.from({ length: bytes.byteLength / 4 }, (_, i) => bytes.getUint32(i * 4) >>> 8);
}

export const countChanged = (a: number[], b: number[]): number =>
  a.filter((pixel, i) => pixel !== b[i]).length;
