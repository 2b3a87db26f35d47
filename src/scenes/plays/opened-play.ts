import { CATALOGUE } from '../../game/catalogue.ts';
import { hashLevel } from '../../level/hash.ts';
import type { Level } from '../../level/level.ts';
import { writeLevel } from '../../level/write.ts';
import type { Run } from '../../replay/run.ts';
import type { AttemptResult, Play, Race } from '../../session/play.ts';
import { beats } from '../../storage/best.ts';
import { MENU_TEXT } from '../../text/menu.ts';
import { OPENING_TEXT } from '../../text/opening.ts';
import type { Uses } from '../services.ts';

/** A longer level would crowd the player's progress out of the browser's storage. */
const MAX_SAVED_TEXT = 500_000;

interface SentRun {
  readonly run: Run;
  /** It was replayed here, and won without assists that change the rules. */
  readonly proven: boolean;
}

export function saveTargetOf(id: string, level: Level): Play['saveAs'] {
  const levelText = writeLevel(level, CATALOGUE);
  return levelText.length <= MAX_SAVED_TEXT ? { id, levelText } : undefined;
}

const captionOf = ({ author }: Level, rival?: SentRun): string =>
  [rival?.proven && OPENING_TEXT.provenWinnable, author && MENU_TEXT.by({ author })]
    .filter(Boolean)
    .join(' · ');

/** A level from a file or a friend. Its best time lasts for as long as it stays open. */
export function openedPlay(
  { router }: Uses<'router'>,
  level: Level,
  rival?: SentRun,
  race?: Race,
): Play {
  /** By whether two played together. */
  const bests = new Map<boolean, AttemptResult>();
  const play: Play = {
    level,
    caption: () => captionOf(level, rival),
    saveAs: saveTargetOf(`opened/${hashLevel(level, CATALOGUE)}`, level),
    // The run proves the level, and is a fair rival, only under its own rules.
    rules: rival?.run.rules,
    rival: (together) => rival?.run ?? bests.get(together)?.run,
    proof: () => Promise.resolve(rival?.proven ? rival.run : undefined),
    ...race,
    finish(result) {
      const previousBest = bests.get(result.together);
      if (!result.untimed && beats(result, previousBest)) bests.set(result.together, result);
      return () => router.push('victory', { play, result, previousBest });
    },
  };
  return play;
}
