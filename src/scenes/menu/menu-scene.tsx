import { InputError } from '../../level/input-error.ts';
import { painted } from '../../ui/painted.ts';
import { ScreenScene } from '../screen-scene.ts';
import { demoEntry } from './demo-entry.ts';
import { Demo } from './demo.ts';
import { TitleMenu } from './title-menu.tsx';

export class MenuScene extends ScreenScene<
  'menu',
  'router' | 'saves' | 'notices' | 'campaign' | 'audio' | 'packs' | 'input'
> {
  private demo: Demo | undefined;

  override update(_time: number, deltaMs: number): void {
    this.demo?.update(deltaMs);
  }

  protected enter(): void {
    const visit = new AbortController();
    this.onExit(() => {
      visit.abort();
      this.demo = undefined;
    });
    this.services.audio.playTune('title');
    this.show(() => <TitleMenu services={this.services} />);
    void this.startDemo(visit.signal);
  }

  private async startDemo(visit: AbortSignal): Promise<void> {
    const { campaign } = this.services;
    const entry = demoEntry(this.services);
    if (!entry) return;
    try {
      const [level, run] = await Promise.all([campaign.level(entry), campaign.run(entry)]);
      // The first picture of a level takes a moment to paint, so the buttons are shown before it.
      await painted();
      if (!visit.aborted) this.demo = new Demo(this, level, run);
    } catch (error) {
      // The menu works without it, and Play says what is wrong.
      if (!(error instanceof InputError)) throw error;
    }
  }
}
