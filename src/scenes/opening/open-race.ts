import type { Level } from '../../level/level.ts';
import type { Run } from '../../replay/run.ts';
import { timeRivals } from '../../session/race.ts';
import { OPENING_TEXT } from '../../text/opening.ts';
import { RACE_TEXT } from '../../text/race.ts';
import { waitFor } from '../loading.tsx';
import { playAgainst } from '../plays/race-play.ts';
import type { CampaignServices } from '../services.ts';

/** Starts the level with every run as a ghost. */
export async function openRace(
  services: CampaignServices,
  level: Level,
  runs: readonly Run[],
): Promise<void> {
  const { router, notices } = services;
  const rivals = await waitFor(notices, OPENING_TEXT.checking, ({ signal }) =>
    timeRivals(level, runs, signal),
  );
  const [fastest] = rivals ?? [];
  if (!rivals || !fastest) return;
  const caption = (): string => RACE_TEXT.caption({ count: rivals.length });
  router.go('game', playAgainst(services, level, fastest.run, { rivals, caption }));
}
