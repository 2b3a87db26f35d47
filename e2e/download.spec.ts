import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { DIST } from './support/addresses.ts';
import { openGame } from './support/game.ts';
import { startAttempt } from './support/playing.ts';
import { isGzipped } from './support/servers.ts';
import { expect, test } from './support/test.ts';

const BUDGET_BYTES = 375_000;

test('the first level plays within 375 KB, as itch.io sends it', async ({ page, context }) => {
  const files = new Set<string>();
  context.on('request', (request) => {
    const path = /^http.*\/html\/\d+\/([^?#]+)/.exec(request.url())?.[1];
    if (path) files.add(decodeURIComponent(path));
  });
  const game = await openGame(page);
  await game.button('Play').click();
  await startAttempt(game);

  const sizes = [...files].map((file) => {
    const content = readFileSync(join(DIST, file));
    return (isGzipped(file) ? gzipSync(content) : content).length;
  });
  const bytes = sizes.reduce((sum, size) => sum + size);
  console.log(`${Math.ceil(bytes / 1000)} KB in ${files.size} files`);
  expect([...files]).toContainEqual(expect.stringMatching(/^levels\//));
  expect(bytes).toBeLessThanOrEqual(BUDGET_BYTES);
});
