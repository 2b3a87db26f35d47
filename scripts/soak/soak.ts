// `npm run soak [ROUNDS]`: restarts a level and changes screens over and over in the built game,
// and fails if anything that should be flat has grown.
import { fileURLToPath } from 'node:url';
import type { CDPSession } from '@playwright/test';
import { DIST, PORT } from '../../e2e/support/addresses.ts';
import { openGame, type Game } from '../../e2e/support/game.ts';
import { closeSettings, openSettings } from '../../e2e/support/playing.ts';
import { Problems } from '../../e2e/support/problems.ts';
import { serveGame } from '../../e2e/support/servers.ts';
import { launchChromium } from '../chromium.ts';
import { refuse } from '../args.ts';

const [rounds = '200'] = process.argv.slice(2);
if (!/^[1-9]\d*$/.test(rounds))
  refuse(`The rounds must be a whole number above 0, not "${rounds}".`);

/** Caches fill and code is compiled at first, which is no leak. */
const WARM_UP_ROUNDS = 20;
const DETOURS = { Levels: 'levels', Settings: 'settings', Editor: 'editor', Credits: 'credits' };

/** The growth that still counts as flat. The heap's is for code that the engine goes on compiling. */
const ALLOWED = {
  heapKB: 2000,
  domNodes: 10,
  listeners: 5,
  textures: 0,
  buffers: 0,
  programs: 0,
  audioNodes: 0,
};
type Counts = Record<keyof typeof ALLOWED, number>;

/** Audio nodes come and go with the notes, so things are counted in a level without music. */
const SILENT_LEVEL = 'music: none\n🙂\n🟩';
const FADE_OUT_MS = 8000;

/** From the menu: play, jump, restart, pause, back to the menu, and in and out of another screen. */
async function playRound(game: Game, round: number): Promise<void> {
  await game.button(/^(Play|Continue)$/).press('Enter');
  await game.screen('game');
  for (const key of ['Space', 'KeyR']) {
    await game.page.keyboard.press(key);
    await game.frames(3);
  }
  await quitToMenu(game);

  const detours = Object.entries(DETOURS);
  const [button = '', screen = ''] = detours[round % detours.length] ?? [];
  await game.button(button).press('Enter');
  await game.screen(screen);
  await game.frames(2);
  await game.button(/^(Back|Menu)$/).press('Enter');
  await game.screen('menu');
}

async function quitToMenu(game: Game): Promise<void> {
  await game.page.keyboard.press('Escape');
  await game.button('Menu').press('Enter');
  await game.screen('menu');
}

async function measure(game: Game, session: CDPSession): Promise<Counts> {
  await game.playLevel(SILENT_LEVEL);
  await game.page.waitForTimeout(FADE_OUT_MS);
  // The first collection frees the pictures of closed screens, and only a later one their nodes.
  for (let pass = 0; pass < 3; pass++) {
    await game.frames(20);
    await session.send('HeapProfiler.collectGarbage');
  }
  const { usedSize } = await session.send('Runtime.getHeapUsage');
  const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
  const probed = await game.frame.evaluate<Counts>('window.soakCounts');
  await quitToMenu(game);
  const heapKB = Math.round(usedSize / 1000);
  return { ...probed, heapKB, domNodes: nodes, listeners: jsEventListeners };
}

const served = await serveGame({ dist: DIST, port: PORT });
const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: { width: 640, height: 360 } });
  const problems = new Problems(page.context());
  await page.addInitScript({ path: fileURLToPath(new URL('probe.js', import.meta.url)) });
  const game = await openGame(page, { embedded: true });
  const session = await page.context().newCDPSession(page);
  // Automatic quality would change the number of buffers along the way.
  await openSettings(game, 'High');
  await closeSettings(game);

  for (let round = 0; round < WARM_UP_ROUNDS; round++) await playRound(game, round);
  const before = await measure(game, session);
  for (let round = 0; round < Number(rounds); round++) await playRound(game, round);
  const after = await measure(game, session);

  const rows = (Object.keys(ALLOWED) as (keyof Counts)[]).map((name) => ({
    name,
    before: before[name],
    after: after[name],
    flat: after[name] - before[name] <= ALLOWED[name],
  }));
  console.table(rows);
  for (const problem of problems.unexpected) console.error(problem);
  if (rows.some(({ flat }) => !flat) || problems.unexpected.length > 0) process.exitCode = 1;
} finally {
  await browser.close();
  served.close();
}
