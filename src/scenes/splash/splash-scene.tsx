import { InputError } from '../../level/input-error.ts';
import { COMMON_TEXT } from '../../ui/text/common.ts';
import { LOADING_TEXT } from '../../ui/text/loading.ts';
import { Button } from '../../ui/widgets/button.tsx';
import { Logo } from '../../ui/widgets/logo.tsx';
import { ProgressBar } from '../../ui/widgets/progress-bar.tsx';
import { openLink } from '../opening/arrivals.ts';
import { ScreenScene } from '../screen-scene.ts';
import type { Services } from '../services.ts';
import { menuAssets } from './menu-assets.ts';

/** Fetches what the menu needs, and leaves the moment it has. */
export class SplashScene extends ScreenScene {
  private hasLeft = false;

  constructor(services: Services) {
    super('splash', services);
  }

  override back(): void {
    if (this.hasLeft) return;
    this.hasLeft = true;
    this.services.router.go('menu');
    openLink(this.services);
  }

  protected enter(): void {
    document.getElementById('boot')?.remove();
    // A file may be dropped, and start a game, before the loading is over.
    this.onExit(() => (this.hasLeft = true));
    void this.loadAll();
  }

  private async loadAll(): Promise<void> {
    const { campaign, saves } = this.services;
    const jobs = menuAssets(campaign, saves);

    // The game's code, which has arrived by now, counts as the first job.
    let done = 1;
    const showProgress = (): void => this.showSplash(done / (jobs.length + 1), []);
    showProgress();
    const failures: string[] = [];
    await Promise.all(
      jobs.map(async (job) => {
        try {
          await job;
          done++;
          showProgress();
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          failures.push(error.message);
        }
      }),
    );
    if (failures.length === 0) this.back();
    else this.showSplash(1, [...new Set(failures)]);
  }

  private showSplash(progress: number, failures: string[]): void {
    if (this.hasLeft) return;
    this.show(
      <div class="splash">
        <Logo />
        {failures.length === 0 ? (
          <ProgressBar label={LOADING_TEXT.loading} value={progress} />
        ) : (
          <div class="splash-failure" role="alert">
            <p class="message">{failures.join('\n')}</p>
            {/* A browser never asks again for a font that failed, short of a reload. */}
            <Button tone="primary" icon="retry" onClick={() => location.reload()}>
              {COMMON_TEXT.retry}
            </Button>
          </div>
        )}
        <Button size="small" icon="skip" onClick={() => this.back()}>
          {LOADING_TEXT.skip}
        </Button>
      </div>,
    );
  }
}
