import { expect, it } from 'vitest';
import { readImage } from '../artwork/image.ts';
import { pngOfSize } from '../artwork/test-images.ts';
import { Saves } from './saves.ts';

const [USED, UNUSED] = [pngOfSize(1, 1), pngOfSize(2, 2)].map(readImage);

async function exported() {
  const saves = new Saves(undefined);
  saves.myLevels.create({ name: '', text: `sprite: hero = ${USED.name}\n🙂` });
  await saves.keepArt(new Map([USED, UNUSED].map(({ name, bytes }) => [name, bytes])));
  return saves.exportWithArt();
}

it('a save holds the pictures of its levels, even where the browser would not keep them', async () => {
  const elsewhere = new Saves(undefined);
  const troubles = [];
  elsewhere.onTrouble((trouble) => troubles.push(trouble));
  elsewhere.importText(await exported());
  expect(await elsewhere.art.read(USED.name)).toEqual(USED.bytes);
  expect(await elsewhere.art.read(UNUSED.name)).toBeUndefined();
  await expect.poll(() => troubles).toContain('cannot-save-art');
});

it("a save cannot put another picture under a level's name", async () => {
  const forged = (await exported()).replaceAll(USED.name, UNUSED.name);
  expect(() => new Saves(undefined).importText(forged)).toThrow('damaged at "art"');
});
