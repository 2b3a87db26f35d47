import type { ChildProcess } from 'node:child_process';
import { test as base, expect } from '@playwright/test';
import { DIST, gameUrlOn, hostUrlOn, PORT } from '../support/addresses.ts';
import { listen, serveGame } from '../support/servers.ts';
import { COMMANDS, type Engine, type Launch } from './browsers.ts';
import { Desktop } from './desktop.ts';
import { Page } from './page.ts';
import { probeScript, Remote, type Place } from './remote.ts';

const REMOTE_PORT = PORT + 2;

/** A browser with a profile of its own, which lasts for one test. */
export class RealBrowser {
  private program: ChildProcess | undefined;

  constructor(
    readonly engine: Engine,
    private readonly desktop: Desktop,
    private readonly remote: Remote,
  ) {}

  /** Starts the browser, and waits for the game's menu. The frame is on another site's page. */
  async open(place: 'tab' | 'frame', preferences?: Launch['preferences']): Promise<Page> {
    const url = place === 'tab' ? gameUrlOn(PORT) : hostUrlOn(PORT, 1, true);
    const launch = { url, folder: this.desktop.folder, proxyPort: REMOTE_PORT, preferences };
    this.program = this.desktop.run(...COMMANDS[this.engine](launch));
    const page = this.page(place);
    await page.screen('menu');
    return page;
  }

  page(place: Place): Page {
    return new Page(this.remote, this.desktop, place);
  }

  /** Quits as a player does, so that the browser writes what it means to keep. */
  async quit(): Promise<void> {
    // In WebKit's browser the key closes one window at a time.
    await expect(() => {
      this.desktop.xdotool('key ctrl+q');
      expect(this.program?.exitCode ?? this.program?.signalCode).not.toBeNull();
    }).toPass({ timeout: 60_000 });
    this.remote.forgetPages();
  }
}

export const test = base.extend<{ desktop: Desktop; real: RealBrowser }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from the pattern.
  desktop: async ({}, use, info) => {
    const desktop = new Desktop();
    try {
      await desktop.start();
      await use(desktop);
      desktop.saveScreenshot(info.outputPath('screen.png'));
    } finally {
      await desktop.close();
    }
  },
  real: async ({ desktop }, use, { project }) => {
    const remote = new Remote();
    const server = await listen(REMOTE_PORT, remote.listener);
    const served = await serveGame({ dist: DIST, port: PORT, script: probeScript(REMOTE_PORT) });
    await use(new RealBrowser(project.name as Engine, desktop, remote));
    served.close();
    server.close().closeAllConnections();
    expect(remote.errors).toEqual([]);
  },
});

export { expect };
