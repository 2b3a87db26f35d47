import type { PackProgress } from '../../campaign/pack-progress.ts';
import { findLevel, type PackLevel } from '../../campaign/pack.ts';
import { MAP_TEXT as TEXT } from '../../text/map.ts';

export const shownName = (progress: PackProgress, entry: PackLevel): string =>
  progress.isHidden(entry) ? TEXT.secretLevel : entry.name;

/** The next thing to do to open a level. */
export function describeLock(progress: PackProgress, entry: PackLevel): string {
  const nameOf = (id: string | undefined): string => {
    const other = findLevel(progress.pack, id);
    return other ? shownName(progress, other) : '';
  };
  const { won, gems, secret } = progress.unmet(entry);
  if (secret) return TEXT.needsSecret(nameOf(secret));
  if (gems > 0) return TEXT.needsGems(gems - progress.gemsFound);
  if (progress.isReached(entry)) return TEXT.needsWins(nameOf(won[0]), won.length - 1);
  return entry.isBranch ? TEXT.needsWins(nameOf(entry.follows), 0) : TEXT.locked;
}
