import { painted } from '../ui/painted.ts';
import { LOADING_TEXT } from '../ui/text/loading.ts';
import type { Engine } from './engine.ts';
import { offerReload, waitFor } from './loading.tsx';
import { showEarlyMenu } from './menu/early-menu.tsx';
import type { ScreenName } from './screens.ts';
import type { Services } from './services.ts';
import { showSplash } from './splash/splash.tsx';

/** Shows the splash, then the menu's buttons, and only then loads the engine. */
export class StartUp {
  /** Gives nothing if the engine's code did not arrive. */
  readonly engine: Promise<Engine | undefined>;
  private readonly splash = new AbortController();
  private waiting: Promise<Engine | undefined> | undefined;

  constructor(
    private readonly services: Services,
    stage: HTMLElement,
  ) {
    this.engine = this.run(stage);
  }

  skipSplash(): void {
    this.splash.abort();
  }

  /** The menu works without the engine. Other screens share one wait, which can be cancelled. */
  engineFor(screen: ScreenName): Promise<Engine | undefined> {
    if (screen === 'menu') return this.engine;
    const { notices } = this.services;
    this.skipSplash();
    this.waiting ??= waitFor(
      notices,
      LOADING_TEXT.loading,
      async () => (await this.engine) ?? offerReload(notices),
    ).finally(() => (this.waiting = undefined));
    return this.waiting;
  }

  private async run(stage: HTMLElement): Promise<Engine | undefined> {
    await showSplash(this.services, this.splash.signal);
    showEarlyMenu(this.services);
    await painted();
    const code = await import('./engine.ts').catch(() => undefined);
    return code?.startEngine(stage, this.services);
  }
}
