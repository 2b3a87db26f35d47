import type { PackLevel } from '../../campaign/pack.ts';
import type { Run } from '../../replay/run.ts';
import type { AttemptResult } from '../../session/play.ts';
import type { Uses } from '../services.ts';
import { progressOf } from './progress.ts';

type GhostServices = Uses<'saves' | 'campaign'>;

/** The run beside a level, once the player has gold there. A level plays as well without it. */
export async function makersGhost(
  services: GhostServices,
  entry: PackLevel,
): Promise<Run | undefined> {
  if (!progressOf(services).medalsOf(entry).includes('gold')) return undefined;
  const run = await services.campaign.run(entry).catch(() => undefined);
  if (!run || (run.level ?? entry.hash) !== entry.hash) return undefined;
  return { ...run, outfit: { hat: 'beret', ...run.outfit } };
}

/** Any faster win earns the mark, whichever ghost it ran beside. A secret flag is not the same race. */
export async function judgeRace(
  services: GhostServices,
  entry: PackLevel,
  { ticks, assisted, secret }: AttemptResult,
): Promise<void> {
  if (assisted || secret) return;
  const ghost = await makersGhost(services, entry);
  if (ghost && ticks < ghost.inputs.length) services.saves.markGhostBeaten(entry.id);
}
