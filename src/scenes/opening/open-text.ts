import type { Run } from '../../replay/run.ts';
import type { Pasted } from '../../share/pasted.ts';
import { withoutSymbols } from '../../ui/without-symbols.ts';
import { loadCode } from '../loading.tsx';
import { explainRefusal } from '../refusals.ts';
import { hasProgressCode, openProgressCode, type KeepServices } from '../saving/keep-save.tsx';
import type { CampaignServices, OpeningServices, Uses } from '../services.ts';
import { openLevel } from './open-level.ts';
import { levelFor, openRun } from './open-run.ts';

/** Gives nothing for a progress code, which is taken at once, or if the reader did not load. */
export async function readAnyText(
  services: KeepServices,
  text: string,
): Promise<Pasted | undefined> {
  if (hasProgressCode(text)) return void (await openProgressCode(services, text));
  const code = await loadCode(services.notices, () => import('../../share/pasted.ts'));
  return code?.readPasted(text);
}

/** A run for the level that is being raced joins that race. */
function rivalsOnScreen({ router }: Uses<'router'>, run: Run): Run[] {
  const { run: own, rivals = [] } = router.reproduction() ?? {};
  return (run.level ?? own?.level) === own?.level ? rivals.map((rival) => rival.run) : [];
}

/** Several runs are raced. There, one with no name of its own takes its name from `runNames`. */
export async function openPasted(
  services: CampaignServices,
  { level, run, moreRuns = [], warnings }: Pasted,
  runNames: readonly string[] = [],
): Promise<void> {
  const named = (run ? [run, ...moreRuns] : []).map((each, index) => ({
    ...each,
    name: each.name ?? (runNames[index] || undefined),
  }));
  const runs = [...(run && !level ? rivalsOnScreen(services, run) : []), ...named];
  if (run && runs.length > 1) {
    const raced = level ?? (await levelFor(services, runs.find((each) => each.level) ?? run));
    const code = await loadCode(services.notices, () => import('./open-race.ts'));
    await code?.openRace(services, raced, runs);
  } else if (level) await openLevel(services, level, run);
  else if (run) await openRun(services, run);
  for (const warning of warnings) services.notices.toast(withoutSymbols(warning));
}

/** A share code, a link, a progress code, or the text of a level or a run. */
export function openText(services: OpeningServices, text: string): Promise<void> {
  return explainRefusal(services, async () => {
    const pasted = await readAnyText(services, text);
    if (pasted) await openPasted(services, pasted);
  });
}
