import { offerReload, waitFor } from '../scenes/loading.tsx';
import { showEarlyMenu } from '../scenes/menu/early-menu.tsx';
import type { ScreenName } from '../scenes/screens.ts';
import type { Services } from '../scenes/services.ts';
import { showSplash } from '../scenes/splash/splash.tsx';
import { LOADING_TEXT } from '../text/loading.ts';
import { painted } from '../ui/painted.ts';
import type { Engine, EngineLoader, ScreenStack, Stage } from './screen-stack.ts';

/** Shows the splash, then the menu's buttons, while the engine is fetched, and only then starts it. */
export class StartUp implements EngineLoader {
  /** Gives nothing if the engine's code did not arrive. */
  readonly engine: Promise<Engine | undefined>;
  private readonly splash = new AbortController();
  private waiting: Promise<Engine | undefined> | undefined;

  constructor(
    private readonly services: Services,
    private readonly stack: ScreenStack,
    stage: Stage,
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

  private async run(stage: Stage): Promise<Engine | undefined> {
    await showSplash(this.services, this.splash.signal);
    const code = import('./engine.ts').catch(() => undefined);
    showEarlyMenu(this.services);
    await painted();
    return (await code)?.startEngine(stage, this.services, this.stack);
  }
}
