import type { Pasted } from '../../share/pasted.ts';
import { loadCode } from '../loading.tsx';
import { explainRefusal } from '../refusals.ts';
import { hasProgressCode, openProgressCode, type KeepServices } from '../saving/keep-save.tsx';
import type { CampaignServices, OpeningServices } from '../services.ts';
import { openLevel } from './open-level.ts';
import { openRun } from './open-run.ts';

/** Gives nothing for a progress code, which is taken at once, or if the reader did not load. */
export async function readAnyText(
  services: KeepServices,
  text: string,
): Promise<Pasted | undefined> {
  if (hasProgressCode(text)) return void (await openProgressCode(services, text));
  const code = await loadCode(services.notices, () => import('../../share/pasted.ts'));
  return code?.readPasted(text);
}

export async function openPasted(
  services: CampaignServices,
  { level, run, warnings }: Pasted,
): Promise<void> {
  if (level) await openLevel(services, level, run);
  else if (run) await openRun(services, run);
  for (const warning of warnings) services.notices.toast(warning);
}

/** A share code, a link, a progress code, or the text of a level or a run. */
export function openText(services: OpeningServices, text: string): Promise<void> {
  return explainRefusal(services, async () => {
    const pasted = await readAnyText(services, text);
    if (pasted) await openPasted(services, pasted);
  });
}
