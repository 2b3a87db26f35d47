import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { DIST } from './support/addresses.ts';
import { openGame } from './support/game.ts';
import { nextTick } from './support/playing.ts';
import { expect, test } from './support/test.ts';

const BUDGET_BYTES = 450_000;

test('the first level plays within 450 KB, gzipped', async ({ page, context }) => {
  const files = new Set<string>();
  context.on('request', (request) => {
    const path = /^http.*\/html\/\d+\/([^?#]+)/.exec(request.url())?.[1];
    if (path) files.add(decodeURIComponent(path));
  });
  const game = await openGame(page);
  await game.button('Play').click();
  await game.screen('game');
  await nextTick(game);

  const sizes = [...files].map((file) => gzipSync(readFileSync(join(DIST, file))).length);
  const bytes = sizes.reduce((sum, size) => sum + size);
  console.log(`${Math.ceil(bytes / 1000)} KB gzipped in ${files.size} files`);
  expect([...files]).toContainEqual(expect.stringMatching(/^levels\//));
  expect(bytes).toBeLessThanOrEqual(BUDGET_BYTES);
});
