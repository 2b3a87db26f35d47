import type Phaser from 'phaser';
import type { AnyScreen } from '../scenes/screen-scene.ts';
import type { DataFor, Reproduction, Router, ScreenName } from '../scenes/screens.ts';
import { Listeners } from '../util/listeners.ts';

/** Where the engine draws. */
export interface Stage {
  readonly parent: HTMLElement;
  readonly gl: WebGLRenderingContext;
}

export interface Engine {
  readonly game: Phaser.Game;
  /** Gives nothing for a screen whose code could not be loaded. */
  sceneFor(name: ScreenName): Promise<AnyScreen | undefined>;
}

/** The engine arrives after the first screens are up. */
export interface EngineLoader {
  /** Gives nothing if the engine did not arrive, or the player cancelled the wait. */
  engineFor(name: ScreenName): Promise<Engine | undefined>;
  skipSplash(): void;
}

/** A screen that threw as it opened is only half initialised, so its methods are not safe to call. */
const running = (screen: AnyScreen | undefined): AnyScreen | undefined =>
  screen?.sys.isActive() ? screen : undefined;

/** Changes screens in order and between frames, so a scene may even ask for its own exit. */
export class ScreenStack implements Router {
  readonly changed = new Listeners();

  private readonly stack: AnyScreen[] = [];
  private engine: Engine | undefined;
  private changes: Promise<unknown> = Promise.resolve();

  constructor(private readonly loader: () => EngineLoader) {}

  get current(): string | undefined {
    // The splash and the first menu are up before there is any scene.
    return this.stack.at(-1)?.sys.settings.key ?? document.body.dataset.screen;
  }

  get isPaused(): boolean {
    return this.stack.some(({ sys }) => sys.settings.key === 'pause');
  }

  go<Name extends ScreenName>(name: Name, ...[data]: DataFor<Name>): void {
    this.changeTo(name, (screen) => {
      while (this.stack.length > 0) this.closeTop();
      this.open(screen, data);
    });
  }

  push<Name extends ScreenName>(name: Name, ...[data]: DataFor<Name>): void {
    this.changeTo(name, (screen) => {
      if (this.stack.includes(screen)) return;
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
    const top = this.stack.at(-1);
    if (top) top.back?.();
    else this.loader().skipSplash();
  }

  focus(): void {
    this.stack.at(-1)?.focus();
  }

  interrupt(): void {
    running(this.stack.at(-1))?.interrupt?.();
  }

  reproduction(): Reproduction | undefined {
    return running(this.stack[0])?.reproduction?.();
  }

  /** Resolves once every change of screen that has been asked for is made. */
  async settled(): Promise<void> {
    for (let awaited; awaited !== this.changes;) await (awaited = this.changes);
  }

  /** Stops the frame loop in good order after an exception. Returns the function that restarts it. */
  halt(): () => void {
    const game = this.engine?.game;
    if (!game) return () => undefined;
    // Phaser would put off every change of scene until the end of a frame that has no end.
    Object.assign(game.scene, { isProcessing: false });
    game.loop.sleep();
    return () => {
      game.loop.resetDelta();
      game.loop.wake();
    };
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

  private changeTo(name: ScreenName, apply: (screen: AnyScreen) => void): void {
    // Asked for now and not in its turn, so that the player is told at once of any wait.
    const awaited = this.loader().engineFor(name);
    this.change(async () => {
      const engine = await awaited;
      const screen = await engine?.sceneFor(name);
      if (!screen) return;
      this.engine = engine;
      apply(screen);
    });
  }

  /** Phaser keeps a scene's last data unless it is given new data. */
  private open(screen: AnyScreen, data: unknown): void {
    this.stack.push(screen);
    this.engine?.game.scene.start(screen.sys.settings.key, data ?? {});
  }

  private closeTop(): void {
    const screen = this.stack.pop();
    if (screen) this.engine?.game.scene.stop(screen.sys.settings.key);
  }
}
