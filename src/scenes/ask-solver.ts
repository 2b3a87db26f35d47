import { LOADING_TEXT } from '../text/loading.ts';
import type { Notices } from '../ui/notices.tsx';
import { loadCode, waitFor, type TaskControls } from './loading.tsx';

type Solver = typeof import('../solver/client.ts');

/** Puts a question to the solver's worker. Gives nothing if it is cancelled, or the worker fails. */
export async function askSolver<T>(
  notices: Notices,
  title: string,
  ask: (solver: Solver, watch: TaskControls) => Promise<T>,
): Promise<T | undefined> {
  const solver = await loadCode(notices, () => import('../solver/client.ts'));
  try {
    return solver && (await waitFor(notices, title, (watch) => ask(solver, watch)));
  } catch (error) {
    notices.error(
      LOADING_TEXT.solverFailed,
      error instanceof Error ? error.message : String(error),
    );
    return undefined;
  }
}
