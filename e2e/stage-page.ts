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
  const pen = new OffscreenCanvas(source.width, source.height).getContext('2d')!;
  pen.drawImage(source, 0, 0);
  const { data } = pen.getImageData(0, 0, source.width, source.height);
  return Array.from(
    { length: data.length / 4 },
    (_, i) => (data[i * 4]! << 16) | (data[i * 4 + 1]! << 8) | data[i * 4 + 2]!,
  );
}

export const countChanged = (a: number[], b: number[]): number =>
  a.filter((pixel, i) => pixel !== b[i]).length;
