import { unlessStale } from '../../session/saved-run.ts';
import type { Session } from '../../session/session.ts';
import { walkthroughFrom, type Walkthrough } from '../../session/walkthrough.ts';
import { isStranded } from '../../solver/sealed.ts';
import { LOADING_TEXT } from '../../text/loading.ts';
import { PAUSE_TEXT } from '../../text/pause.ts';
import { askSolver } from '../ask-solver.ts';
import { waitFor } from '../loading.tsx';
import type { Uses } from '../services.ts';

const SEARCH_SECONDS = 30;

async function knownWalkthrough({ play, progress }: Session): Promise<Walkthrough | 'unknown'> {
  const proof = await play.proof?.();
  const way = proof && unlessStale(() => walkthroughFrom(play.level, proof, progress.checkpoint));
  return way ?? 'unknown';
}

async function searchWalkthrough(
  { notices }: Uses<'notices'>,
  { attempt }: Session,
): Promise<Walkthrough | undefined> {
  if (attempt.level.players === 2)
    return void notices.error(PAUSE_TEXT.notFound, PAUSE_TEXT.why.needsTwo);
  const solution = await askSolver(notices, PAUSE_TEXT.searching, (solver, watch) => {
    // The solver plays one hero, so for two it shows a lone hero's way from the start.
    const after = attempt.party.players === 2 ? undefined : solver.fromCheckpoint(attempt.toRun());
    return solver.solveInWorker(attempt.level, { ...watch, after, seconds: SEARCH_SECONDS });
  });
  if (!solution || solution.outcome === 'won') return solution;
  notices.error(PAUSE_TEXT.notFound, PAUSE_TEXT.why[solution.outcome]);
  return undefined;
}

/** Plays the way from the last checkpoint in the viewer, which then returns to this very tick. */
export async function showMe(
  services: Uses<'router' | 'notices'>,
  session: Session,
): Promise<void> {
  const { router, notices } = services;
  if (isStranded(session.world)) return notices.error(PAUSE_TEXT.notFound, PAUSE_TEXT.why.stranded);
  const known = await waitFor(notices, LOADING_TEXT.loading, () => knownWalkthrough(session));
  const way = known === 'unknown' ? await searchWalkthrough(services, session) : known;
  if (!way) return;
  const play = { ...session.play, resumeFrom: session.attempt.toRun() };
  const leave = (): void => router.go('game', play);
  router.go('replay', { level: play.level, run: way.run, from: way.from, leave });
}
