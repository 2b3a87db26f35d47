import type { Level } from '../../level/level.ts';
import type { Run } from '../../replay/run.ts';
import { verifyRun } from '../../session/verify-run.ts';
import { OPENING_TEXT } from '../../text/opening.ts';
import { waitFor } from '../loading.tsx';
import { openedPlay } from '../plays/opened-play.ts';
import { artReaderOf } from '../read-art.ts';
import type { Uses } from '../services.ts';

async function warnOfMissingArt(
  services: Uses<'notices' | 'saves' | 'campaign'>,
  level: Level,
): Promise<void> {
  const names = [level.art ?? [], level.sprites ?? []].flat().map(({ file }) => file);
  const files = await Promise.all(names.map(artReaderOf(services)));
  if (files.includes(undefined)) services.notices.toast(OPENING_TEXT.noArt);
}

/** Plays a level against the run that came with it. The editor takes a copy of it instead. */
export async function openLevel(
  services: Uses<'router' | 'notices' | 'saves' | 'campaign'>,
  level: Level,
  run?: Run,
): Promise<void> {
  const { router, notices } = services;
  void warnOfMissingArt(services, level);
  if (router.current === 'editor') return router.go('editor', { copyOf: level, run });
  if (!run) return router.go('game', openedPlay(services, level));

  const verdict = await waitFor(notices, OPENING_TEXT.checking, ({ signal }) =>
    verifyRun(level, run, signal),
  );
  if (!verdict) return;
  notices.toast(OPENING_TEXT[verdict]);
  router.go('game', openedPlay(services, level, { run, proven: verdict === 'proven' }));
}
