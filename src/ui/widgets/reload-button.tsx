import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { LOADING_TEXT } from '../../text/loading.ts';
import { Button } from './button.tsx';

async function isPageReachable(): Promise<boolean> {
  try {
    return (await fetch(location.href, { cache: 'no-store' })).ok;
  } catch {
    return false;
  }
}

/** Reloads only if the page can be had: the browser's error page would replace a game that works. */
export function ReloadButton({ label }: { label: string }): VNode {
  const [hasFailed, setFailed] = useState(false);
  const reload = async (): Promise<void> => {
    setFailed(false);
    if (await isPageReachable()) location.reload();
    else setFailed(true);
  };
  return (
    <>
      <Button tone="primary" icon="retry" onClick={() => void reload()}>
        {label}
      </Button>
      {hasFailed && (
        <p class="hint reload-failure" role="status">
          {LOADING_TEXT.unreachable}
        </p>
      )}
    </>
  );
}
