import { allLevelsOf } from '../../campaign/pack.ts';
import { CATALOGUE } from '../../game/catalogue.ts';
import { hashLevel } from '../../level/hash.ts';
import { InputError } from '../../level/input-error.ts';
import type { Level } from '../../level/level.ts';
import { readLevel } from '../../level/read.ts';
import { checkRunFits } from '../../replay/play.ts';
import type { Run } from '../../replay/run.ts';
import { unlessStale } from '../../session/saved-run.ts';
import { OPENING_TEXT } from '../../text/opening.ts';
import type { Uses } from '../services.ts';

/** The level on screen, or failing that the one of that hash in the campaign or in My levels. */
export async function levelFor(
  { router, campaign, saves }: Uses<'router' | 'saves' | 'campaign'>,
  run: Run,
): Promise<Level> {
  const fits = (level: Level | undefined): level is Level =>
    level !== undefined && hashLevel(level, CATALOGUE) === run.level;
  const onScreen = router.reproduction()?.level;
  if (fits(onScreen)) return onScreen;

  const entry = allLevelsOf(campaign.pack).find(({ hash }) => hash === run.level);
  if (entry) return campaign.level(entry);

  const mine = saves.myLevels
    .list()
    .map(({ text }) => unlessStale(() => readLevel(text, CATALOGUE).level));
  const level = mine.find(fits) ?? onScreen;
  if (level) return level;
  throw new InputError(
    run.level ? OPENING_TEXT.unknownLevel({ hash: run.level }) : OPENING_TEXT.needsLevel,
  );
}

export async function openRun(
  services: Uses<'router' | 'saves' | 'campaign'>,
  run: Run,
): Promise<void> {
  const { router } = services;
  const level = await levelFor(services, run);
  checkRunFits(run, level);
  router.go('replay', { level, run, leave: () => router.go('menu') });
}
