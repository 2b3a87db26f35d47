import { ScreenScene } from './screen-scene.ts';
import type { ScreenName } from './screens.ts';
import type { Services } from './services.ts';

/** A screen that opens over another, and goes back to it. */
export abstract class PanelScene<
  Name extends ScreenName,
  Used extends keyof Services = never,
> extends ScreenScene<Name, Used | 'router'> {
  override back(): void {
    this.services.router.pop();
  }
}
