import { render, type VNode } from 'preact';
import type { Pack } from '../../campaign/pack.ts';
import { InputError } from '../../level/input-error.ts';
import { COMMON_TEXT } from '../../text/common.ts';
import { LOADING_TEXT } from '../../text/loading.ts';
import { focusFirst } from '../../ui/focus.ts';
import { Button } from '../../ui/widgets/button.tsx';
import { Logo } from '../../ui/widgets/logo.tsx';
import { ProgressBar } from '../../ui/widgets/progress-bar.tsx';
import { ReloadButton } from '../../ui/widgets/reload-button.tsx';
import { layerOf, removeLayer } from '../dom-layer.ts';
import { demoEntry } from '../menu/demo-entry.ts';
import type { Uses } from '../services.ts';

interface SplashProps {
  pack: Pack;
  /** From 0 to 1. */
  progress: number;
  failures: ReadonlySet<string>;
  onSkip: () => void;
}

function Splash({ pack, progress, failures, onSkip }: SplashProps): VNode {
  return (
    <div class="splash">
      <Logo pack={pack} />
      {failures.size === 0 ? (
        <ProgressBar label={LOADING_TEXT.loading} value={progress} />
      ) : (
        <div class="splash-failure" role="alert">
          <p class="message">{[...failures].join('\n')}</p>
          {/* A browser never asks again for a font that failed, short of a reload. */}
          <ReloadButton label={COMMON_TEXT.retry} />
        </div>
      )}
      <Button size="small" icon="skip" onClick={onSkip}>
        {LOADING_TEXT.skip}
      </Button>
    </div>
  );
}

async function loadFont(weight: number): Promise<void> {
  try {
    await document.fonts.load(`${weight} 1em Fredoka`);
  } catch {
    throw new InputError(LOADING_TEXT.couldNotLoadFont);
  }
}

function fetchForMenu(services: Uses<'saves' | 'campaign'>): Promise<unknown>[] {
  const { campaign } = services;
  const entry = demoEntry(services);
  return [
    loadFont(500),
    loadFont(600),
    ...(entry ? [campaign.level(entry), campaign.run(entry)] : []),
  ];
}

/** Fetches what the menu needs. It ends as soon as that has loaded, or when it is skipped. */
export async function showSplash(
  services: Uses<'saves' | 'campaign'>,
  skip: AbortSignal,
): Promise<void> {
  const jobs = fetchForMenu(services);
  const layer = layerOf('splash');
  const failures = new Set<string>();
  let done = 0;

  await new Promise<void>((leave) => {
    skip.addEventListener('abort', () => leave());
    const show = (): void => {
      if (done === jobs.length) return leave();
      if (!layer.isConnected) return;
      // The page's own code, which has arrived by now, counts as one more job.
      const progress = (done + 1) / (jobs.length + 1);
      render(
        <Splash
          pack={services.campaign.pack}
          progress={progress}
          failures={failures}
          onSkip={leave}
        />,
        layer,
      );
      focusFirst(layer);
    };
    const fail = (error: Error): unknown =>
      error instanceof InputError ? failures.add(error.message) : reportError(error);
    for (const job of jobs) void job.then(() => done++, fail).then(show);
    show();
  });
  removeLayer(layer);
}
