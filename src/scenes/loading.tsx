import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { InputError } from '../level/input-error.ts';
import { COMMON_TEXT } from '../text/common.ts';
import { LOADING_TEXT } from '../text/loading.ts';
import type { Notices } from '../ui/notices.tsx';
import { Button } from '../ui/widgets/button.tsx';
import { Dialog } from '../ui/widgets/dialog.tsx';
import { ProgressBar } from '../ui/widgets/progress-bar.tsx';
import { ReloadButton } from '../ui/widgets/reload-button.tsx';

/** Work that ends sooner than this needs no dialog. */
const DIALOG_DELAY_MS = 400;

function showFailure(notices: Notices, message: string, retry: (close: () => void) => VNode): void {
  notices.dialog((close) => (
    <Dialog alert title={LOADING_TEXT.failed} onClose={close} footer={retry(close)}>
      <p class="message">{message}</p>
    </Dialog>
  ));
}

/** Lets a slow task notice a cancel, and report its progress from 0 to 1. */
export interface TaskControls {
  readonly signal: AbortSignal;
  onProgress(share: number): void;
}

interface WaitProps {
  title: string;
  /** The work reports to whatever this holds. */
  progress: { show?: (share: number) => void };
  onCancel: () => void;
}

function Wait({ title, progress, onCancel }: WaitProps): VNode {
  const [share, setShare] = useState<number>();
  progress.show = setShare;
  const cancel = <Button onClick={onCancel}>{COMMON_TEXT.cancel}</Button>;
  return (
    <Dialog title={title} onClose={onCancel} footer={cancel}>
      <ProgressBar label={title} value={share} />
    </Dialog>
  );
}

/** Awaits `work`, behind a dialog that can cancel it if it is slow. Gives nothing if cancelled. */
export async function waitFor<T>(
  notices: Notices,
  title: string,
  work: (watch: TaskControls) => Promise<T>,
): Promise<T | undefined> {
  const control = new AbortController();
  const { signal } = control;
  const cancelled = new Promise<undefined>((resolve) => {
    signal.addEventListener('abort', () => resolve(undefined));
  });
  const progress: WaitProps['progress'] = {};
  let close: (() => void) | undefined;
  const timer = setTimeout(() => {
    close = notices.dialog(() => (
      <Wait title={title} progress={progress} onCancel={() => control.abort()} />
    ));
  }, DIALOG_DELAY_MS);
  try {
    return await Promise.race([
      cancelled,
      work({ signal, onProgress: (share) => progress.show?.(share) }),
    ]);
  } finally {
    clearTimeout(timer);
    close?.();
  }
}

/** Fetches something and uses it, or says what failed and offers to try again. */
export async function fetchThen<T>(
  notices: Notices,
  fetchIt: () => Promise<T>,
  use: (fetched: T) => void,
): Promise<void> {
  try {
    const fetched = await waitFor(notices, LOADING_TEXT.loading, fetchIt);
    if (fetched) use(fetched);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    showFailure(notices, error.message, (close) => {
      const retry = (): void => {
        close();
        void fetchThen(notices, fetchIt, use);
      };
      return (
        <Button tone="primary" icon="retry" onClick={retry}>
          {COMMON_TEXT.retry}
        </Button>
      );
    });
  }
}

/** Browsers remember a failed `import()`, so the only retry is to reload the page. */
export function offerReload(notices: Notices): undefined {
  showFailure(notices, LOADING_TEXT.couldNotLoadCode, () => (
    <ReloadButton label={COMMON_TEXT.retry} />
  ));
}

export async function loadCode<T>(
  notices: Notices,
  load: () => Promise<T>,
): Promise<T | undefined> {
  try {
    return await waitFor(notices, LOADING_TEXT.loading, load);
  } catch {
    return offerReload(notices);
  }
}
