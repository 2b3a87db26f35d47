import Phaser from 'phaser';
import { Listeners } from '../storage/listeners.ts';
import type { Reproduction, ScreenScene } from './screen-scene.ts';
import type { ScreenData, ScreenName } from './screens.ts';

type AnyScreen = ScreenScene<never>;

/** The data can be left out where a screen needs none. */
type DataFor<Name extends ScreenName> = object extends ScreenData[Name]
  ? [data?: ScreenData[Name]]
  : [data: ScreenData[Name]];

/** A screen that threw as it opened is only half made, and cannot be asked anything. */
const running = (screen: AnyScreen | undefined): AnyScreen | undefined =>
  screen?.sys.isActive() ? screen : undefined;

/**
 * Keeps a stack of screens, such as game, pause, settings. Changes are made in order and between
 * frames, so a scene may ask for one at any time, even its own exit.
 */
export class Router {
  readonly changed = new Listeners();

  private readonly made = new Map<ScreenName, AnyScreen>();
  private readonly stack: AnyScreen[] = [];
  private changes: Promise<unknown>;

  /** `make` gives nothing for a screen whose code could not be loaded. */
  constructor(
    private readonly game: Phaser.Game,
    private readonly make: (name: ScreenName) => Promise<AnyScreen | undefined>,
  ) {
    this.changes = new Promise((ready) => {
      if (game.isRunning) ready(undefined);
      else game.events.once(Phaser.Core.Events.READY, ready);
    });
  }

  get current(): string | undefined {
    return this.stack.at(-1)?.sys.settings.key;
  }

  get isPaused(): boolean {
    return this.stack.some(({ sys }) => sys.settings.key === 'pause');
  }

  /** Closes every screen and opens this one. */
  go<Name extends ScreenName>(name: Name, ...[data]: DataFor<Name>): void {
    this.change(async () => {
      const screen = await this.screen(name);
      if (!screen) return;
      while (this.stack.length > 0) this.closeTop();
      this.open(screen, data);
    });
  }

  /** Opens a screen over the present one. */
  push<Name extends ScreenName>(name: Name, ...[data]: DataFor<Name>): void {
    this.change(async () => {
      const screen = await this.screen(name);
      if (!screen || this.stack.includes(screen)) return;
      this.stack.at(-1)?.cover();
      this.open(screen, data);
    });
  }

  pop(): void {
    this.change(() => {
      if (this.stack.length < 2) return;
      this.closeTop();
      this.stack.at(-1)?.uncover();
    });
  }

  back(): void {
    this.stack.at(-1)?.back?.();
  }

  focus(): void {
    this.stack.at(-1)?.focus();
  }

  interrupt(): void {
    running(this.stack.at(-1))?.interrupt?.();
  }

  /** What is being played or watched, if anything is. */
  reproduction(): Reproduction | undefined {
    return running(this.stack[0])?.reproduction?.();
  }

  private change(apply: () => Promise<void> | void): void {
    this.changes = this.changes
      .then(async () => {
        await apply();
        document.body.dataset.screen = this.current;
        this.changed.call();
      })
      .catch((error: unknown) => reportError(error));
  }

  private async screen(name: ScreenName): Promise<AnyScreen | undefined> {
    const screen = this.made.get(name) ?? (await this.make(name));
    if (screen && !this.made.has(name)) {
      this.made.set(name, screen);
      this.game.scene.add(name, screen);
    }
    return screen;
  }

  /** Phaser keeps a scene's last data unless it is given new data. */
  private open(screen: AnyScreen, data: unknown): void {
    this.stack.push(screen);
    this.game.scene.start(screen.sys.settings.key, data ?? {});
  }

  private closeTop(): void {
    const screen = this.stack.pop();
    if (screen) this.game.scene.stop(screen.sys.settings.key);
  }
}
