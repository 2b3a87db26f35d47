import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import type { Browser, Page } from '@playwright/test';
import { build } from 'vite';
import { Game } from '../../../e2e/support/game.ts';
import { serveGame, type Served } from '../../../e2e/support/servers.ts';
import { bundleForPage } from '../../build/bundle-for-page.ts';
import { slimPhaser } from '../../build/slim-phaser.ts';
import { launchChromium } from '../../chromium.ts';
import type * as Probe from './probe.ts';

declare global {
  var probe: typeof Probe;
}

/** Another checkout, already built, to measure in place of this one. */
const OTHER = process.env.PENNANT_CHECKOUT;
export const LEVELS = resolve(OTHER ?? '.', 'public/levels');

const PORT = 4750;
const WINDOW = { width: 1280, height: 720 };

const hasDrawn = (): boolean => probe.frames.some(({ quads }) => quads > 0);

async function buildBareScene(root: string): Promise<string> {
  const entry = relative(root, join(import.meta.dirname, 'bare-scene.ts'));
  const icon = '<link rel="icon" href="data:,">';
  writeFileSync(join(root, 'index.html'), `${icon}<script type="module" src="${entry}"></script>`);
  await build({ configFile: false, root, base: './', logLevel: 'error', plugins: [slimPhaser()] });
  return join(root, 'dist');
}

/** The production build and the bare scene, each on a server, and a browser to open them in. */
export class BenchHarness {
  static async open(): Promise<BenchHarness> {
    const folder = mkdtempSync(join(tmpdir(), 'pennant-'));
    const dist = OTHER ? join(OTHER, 'dist') : join(folder, 'game');
    if (!OTHER) await build({ logLevel: 'error', build: { outDir: dist } });
    const game = await serveGame({ dist, port: PORT });
    const bare = await serveGame({ dist: await buildBareScene(folder), port: PORT + 2 });
    rmSync(folder, { recursive: true });
    const probe = await bundleForPage(join(import.meta.dirname, 'probe.ts'), 'probe');
    return new BenchHarness(await launchChromium(), game, bare, `${probe}; window.probe = probe;`);
  }

  private constructor(
    readonly browser: Browser,
    private readonly game: Served,
    private readonly bare: Served,
    private readonly probe: string,
  ) {}

  /** Uses the game as it loads, for a first-time visitor with nothing cached. */
  withOpeningGame<T>(use: (page: Page) => Promise<T>, window = WINDOW): Promise<T> {
    return this.withPage(this.game.gameUrl, use, window);
  }

  /** Uses the game from its menu, once the level behind that is being drawn. */
  withGame<T>(use: (game: Game) => Promise<T>, window = WINDOW): Promise<T> {
    return this.withOpeningGame(async (page) => {
      await page.waitForFunction(hasDrawn);
      return use(new Game(page));
    }, window);
  }

  withBareScene<T>(
    sprites: number,
    canvas = WINDOW,
    use: (page: Page) => Promise<T>,
    window = WINDOW,
  ): Promise<T> {
    const url = `${this.bare.gameUrl}#${sprites},${canvas.width},${canvas.height}`;
    return this.withPage(
      url,
      async (page) => {
        await page.waitForFunction(hasDrawn);
        return use(page);
      },
      window,
    );
  }

  async close(): Promise<void> {
    await this.browser.close();
    this.game.close();
    this.bare.close();
  }

  private async withPage<T>(
    url: string,
    use: (page: Page) => Promise<T>,
    viewport = WINDOW,
  ): Promise<T> {
    // As on itch.io, where nothing is cached meanwhile.
    const context = await this.browser.newContext({ viewport, serviceWorkers: 'block' });
    await context.addInitScript(this.probe);
    const page = await context.newPage();
    await page.goto(url, { waitUntil: 'commit' });
    return use(page).finally(() => context.close());
  }
}
