import { PackProgress } from '../../campaign/pack-progress.ts';
import type { PackLevel } from '../../campaign/pack.ts';
import { writeRun } from '../../replay/run-text.ts';
import type { AttemptResult } from '../../session/play.ts';
import type { Uses } from '../services.ts';

type ProgressServices = Uses<'saves' | 'campaign'>;

export const progressOf = ({ saves, campaign }: ProgressServices): PackProgress =>
  new PackProgress(campaign.pack, saves.progress.value);

function rememberOpenLevels(services: ProgressServices): void {
  services.saves.markOpened(progressOf(services).openLevels.map(({ id }) => id));
}

export function recordWin(
  services: ProgressServices,
  { id }: PackLevel,
  result: AttemptResult,
): void {
  services.saves.recordWin(id, { ...result, run: writeRun(result.run) });
  rememberOpenLevels(services);
}

export function skipLevel(services: ProgressServices, { id }: PackLevel): void {
  services.saves.skipLevel(id);
  rememberOpenLevels(services);
}
