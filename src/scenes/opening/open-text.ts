import type { Pasted } from '../../share/pasted.ts';
import { loadCode } from '../loading.tsx';
import { explainRefusal } from '../refusals.ts';
import { hasProgressCode, openProgressCode } from '../saving/keep-save.tsx';
import type { CampaignServices, OpeningServices, Uses } from '../services.ts';
import { openLevel } from './open-level.ts';
import { openRun } from './open-run.ts';

/** Gives nothing if the reader's code could not be loaded. */
export async function readAnyText(
  { notices }: Uses<'notices'>,
  text: string,
): Promise<Pasted | undefined> {
  const code = await loadCode(notices, () => import('../../share/pasted.ts'));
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
    if (hasProgressCode(text)) return openProgressCode(services, text);
    const pasted = await readAnyText(services, text);
    if (pasted) await openPasted(services, pasted);
  });
}
