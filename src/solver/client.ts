// The page's side of the worker. Each job gets a worker of its own, so cancelling is just ending it.

import type { Level } from '../level/level.ts';
import type { Audit } from './audit/audit.ts';
import type { Daily } from './daily/daily.ts';
import type { AuditTask, Reply, Request, Task } from './messages.ts';
import type { Solution } from './solution.ts';

// The game loads this file on demand, and gets this with it.
export { fromCheckpoint } from './from-checkpoint.ts';

interface Watch {
  readonly signal?: AbortSignal;
  readonly onProgress?: (share: number) => void;
}

function ask<Answer>(request: Request, { signal, onProgress }: Watch): Promise<Answer> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    const end = (settle: () => void): void => {
      worker.terminate();
      signal?.removeEventListener('abort', abort);
      settle();
    };
    const abort = (): void => end(() => reject(signal?.reason));

    signal?.addEventListener('abort', abort);
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      end(() => reject(new Error(event.message || 'The solver could not be loaded.')));
    });
    worker.addEventListener('message', ({ data }: MessageEvent<Reply<Answer>>) => {
      if ('share' in data) onProgress?.(data.share);
      else end(() => resolve(data.answer));
    });
    worker.postMessage(request);
  });
}

export function solveInWorker(
  level: Level,
  options: Omit<Task, 'level'> & Watch,
): Promise<Solution> {
  const { seconds, after } = options;
  return ask({ solve: { level, seconds, after } }, options);
}

export function auditInWorker(
  level: Level,
  options: Omit<AuditTask, 'level'> & Watch,
): Promise<Audit> {
  const { seconds, proof } = options;
  return ask({ audit: { level, seconds, proof } }, options);
}

export const dailyInWorker = (seed: string, watch: Watch = {}): Promise<Daily> =>
  ask({ daily: seed }, watch);
