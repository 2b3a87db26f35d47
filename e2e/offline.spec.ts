import type { AddressInfo } from 'node:net';
import type { Page } from '@playwright/test';
import { offlineFiles, PRECACHE_LIST, WEB_MANIFEST } from '../src/campaign/offline-files.ts';
import { readUpload, type Upload } from '../scripts/itch/upload.ts';
import { DIST, gameUrlOn } from './support/addresses.ts';
import { Game, openGame } from './support/game.ts';
import { PLAYGROUND, startAttempt } from './support/playing.ts';
import { listen, serveUpload } from './support/servers.ts';
import { expect, test } from './support/test.ts';

test.use({ serviceWorkers: 'allow' });

// Caching starts at once, and a still menu leaves the processor to it.
test.use({ contextOptions: { reducedMotion: 'reduce' } });
test.beforeEach(({ context }) =>
  context.addInitScript(() => {
    window.setTimeout = new Proxy(setTimeout, {
      apply: (set, self, [run, ms]) => Reflect.apply(set, self, [run, ms === 5000 ? 0 : ms]),
    });
  }),
);

function nextRelease(upload: Upload): Upload {
  const page = Buffer.from(upload['index.html']).toString().replace('<title>', '<title>New ');
  const files = Object.entries({ ...upload, 'index.html': Buffer.from(page) }).filter(
    ([path]) => path !== PRECACHE_LIST && path !== WEB_MANIFEST,
  );
  return Object.fromEntries([...files, ...offlineFiles('Pennant', files)]);
}

const isControlled = (page: Page) =>
  page.waitForFunction(() => navigator.serviceWorker.controller, null, { timeout: 90_000 });

const isWaiting = (page: Page) =>
  page.evaluate(async () => (await navigator.serviceWorker.ready).waiting !== null);

test('one visit is enough to play offline, and a new release waits for the level to end', async ({
  page,
  context,
  problems,
}) => {
  problems.allow(/ERR_EMPTY_RESPONSE|ERR_CONNECTION_RESET|error occurred when fetching the script/);
  const upload = readUpload(DIST);
  let serve = serveUpload(upload);
  const server = await listen(0, (request, response) => serve(request, response));
  const url = gameUrlOn((server.address() as AddressInfo).port);
  try {
    const game = new Game(page);
    await page.goto(url);
    await isControlled(page);
    const session = await context.newCDPSession(page);
    const { installabilityErrors } = await session.send('Page.getInstallabilityErrors');
    // A test's profile is a private one.
    expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);

    serve = (request) => request.socket.destroy();
    await page.goto(url.replace('index.html', '?from=home'));
    const paths = Object.keys(upload).filter(
      (path) => path !== PRECACHE_LIST && !path.endsWith('.bw'),
    );
    const sizes = await page.evaluate(
      (all) => Promise.all(all.map(async (path) => (await (await fetch(path)).blob()).size)),
      paths,
    );
    expect(sizes).toEqual(paths.map((path) => upload[path].length));
    await game.button('Mute').click();
    await game.button('Play').click();
    await startAttempt(game);
    await page.keyboard.press('Escape');
    await game.screen('pause');

    serve = serveUpload(nextRelease(upload));
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await expect.poll(() => isWaiting(page)).toBe(true);
    const other = await context.newPage();
    await other.goto(url);
    await new Game(other).button('Credits').click();
    await new Game(other).screen('credits');
    await expect(other, 'the first tab is still in its level').toHaveTitle('Pennant');
    await other.close();
    await game.screen('pause');
    expect(await isWaiting(page)).toBe(true);

    await game.button('Menu').click();
    await expect(page).toHaveTitle('New Pennant');
    await expect(game.button('Mute')).toHaveAttribute('aria-pressed', 'true');
    await expect(game.button('Continue')).toBeVisible();
  } finally {
    server.close().closeAllConnections();
  }
});

test("in another page's frame, nothing is cached", async ({ page }) => {
  const game = await openGame(page, { embedded: true });
  await game.playLevel(PLAYGROUND);
  await startAttempt(game);
  const count = async () => (await navigator.serviceWorker.getRegistrations()).length;
  expect(await game.frame.evaluate(count)).toBe(0);
});
