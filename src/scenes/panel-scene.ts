import { ScreenScene } from './screen-scene.ts';

/** A screen that opens over another, and goes back to it. */
export abstract class PanelScene<Data = object> extends ScreenScene<Data> {
  override back(): void {
    this.services.router.pop();
  }
}
