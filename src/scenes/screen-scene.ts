import Phaser from 'phaser';
import { render, type ComponentChild } from 'preact';
import { translator } from '../text/i18n/translator.ts';
import { focusFirst } from '../ui/focus.ts';
import { hasLayer, layerOf, removeLayer } from './dom-layer.ts';
import type { Reproduction, ScreenData, ScreenName } from './screens.ts';
import type { Services, Uses } from './services.ts';

/** A screen: a Phaser scene with a layer of DOM over the canvas. Both are cleared when it closes. */
export abstract class ScreenScene<Name extends ScreenName, Used extends keyof Services>
  extends Phaser.Scene
{
  /** Whether its first control is focused when it opens. */
  protected readonly takesFocus: boolean = true;

  declare private domLayer: HTMLElement;
  private readonly cleanups: (() => void)[] = [];
  private build: (() => ComponentChild) | undefined;
  private focusWhenUncovered: Element | null = null;

  constructor(protected readonly services: Uses<Used>) {
    super();
  }

  /** Called by Phaser. */
  create(data: ScreenData[Name]): void {
    this.events.once(Phaser.Scenes.Events.SHUTDOWN, () => this.exit());
    const { key } = this.sys.settings;
    const isInUse = hasLayer(key);
    this.domLayer = layerOf(key);
    this.onExit(translator.changed.add(() => this.build && this.show(this.build)));
    this.enter(data);
    if (!isInUse) this.focus();
  }

  focus(): void {
    if (this.takesFocus) focusFirst(this.domLayer);
  }

  /** Another screen has opened over this one. */
  cover(): void {
    this.focusWhenUncovered = document.activeElement;
    this.domLayer.hidden = true;
  }

  uncover(): void {
    this.domLayer.hidden = false;
    const focused = this.focusWhenUncovered;
    if (this.takesFocus && focused instanceof HTMLElement) focused.focus({ preventScroll: true });
  }

  /** Esc, or a pad's B. */
  back?(): void;

  /** Pauses play or playback, as when a dialog opens. */
  interrupt?(): void;

  reproduction?(): Reproduction | undefined;

  protected abstract enter(data: ScreenData[Name]): void;

  /** `build` is called again if the language changes. */
  protected show(build: () => ComponentChild): void {
    this.build = build;
    render(build(), this.domLayer);
  }

  protected onExit(cleanup: () => void): void {
    this.cleanups.push(cleanup);
  }

  private exit(): void {
    for (const cleanup of this.cleanups.splice(0).reverse()) cleanup();
    removeLayer(this.domLayer);
    this.build = undefined;
    this.focusWhenUncovered = null;
  }
}

export type AnyScreen = ScreenScene<ScreenName, never>;
