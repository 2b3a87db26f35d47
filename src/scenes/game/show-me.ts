import { PAUSE_TEXT } from '../../ui/text/game.ts';
import { waitFor } from '../loading.tsx';
import { unlessStale } from '../plays/saved-run.ts';
import type { Services } from '../services.ts';
import type { Session } from './session.ts';
import { wayFromCheckpoint, type Way } from './way-from-checkpoint.ts';

async function findWay({ play, progress }: Session): Promise<Way | 'not-found'> {
  const proof = await play.proof?.();
  const known =
    proof && unlessStale(() => wayFromCheckpoint(play.level, proof, progress.checkpoint));
  return known ?? 'not-found';
}

/** Plays the way from the last checkpoint in the viewer, which then returns to this very tick. */
export async function showMe({ router, notices }: Services, session: Session): Promise<void> {
  const way = await waitFor(notices, PAUSE_TEXT.searching, () => findWay(session));
  if (way === 'not-found') return notices.error(PAUSE_TEXT.notFound, PAUSE_TEXT.notFoundWhy);
  if (!way) return;
  const play = { ...session.play, resumeFrom: session.attempt.toRun() };
  router.go('replay', { level: play.level, ...way, leave: () => router.go('game', play) });
}
