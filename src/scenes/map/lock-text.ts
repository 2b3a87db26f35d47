import type { PackProgress } from '../../campaign/pack-progress.ts';
import { packText } from '../../campaign/pack-text.ts';
import { findLevel, type PackLevel } from '../../campaign/pack.ts';
import { MAP_TEXT as TEXT } from '../../text/map.ts';

export const shownName = (progress: PackProgress, entry: PackLevel): string =>
  progress.isHidden(entry) ? TEXT.secretLevel : packText(progress.pack, entry.name);

/** The next thing to do to open a level. */
export function describeLock(progress: PackProgress, entry: PackLevel): string {
  const nameOf = (id: string | undefined): string => {
    const other = findLevel(progress.pack, id);
    return other ? shownName(progress, other) : '';
  };
  const { won, gems, secret } = progress.unmet(entry);
  if (secret) return TEXT.needsSecret({ level: nameOf(secret) });
  if (gems > 0) return TEXT.needsGems({ count: gems - progress.gemsFound });
  if (progress.isReached(entry)) {
    const [level, count] = [nameOf(won[0]), won.length - 1];
    return count > 0 ? TEXT.needsWins({ level, count }) : TEXT.needsWin({ level });
  }
  return entry.isBranch ? TEXT.needsWin({ level: nameOf(entry.follows) }) : TEXT.locked;
}
