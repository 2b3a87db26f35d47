// The small pictures and numbers that say how well a level went.
import type { VNode } from 'preact';
import type { Medal } from '../../campaign/medals.ts';
import { COMMON_TEXT } from '../../text/common.ts';
import { GAME_TEXT } from '../../text/game.ts';
import { formatTime } from '../format.ts';
import { classes } from './classes.ts';
import { ICONS } from './icons.ts';
import { KindPicture } from './kind-picture.tsx';

/** With more than this, a number takes the place of the row of pictures. */
const MAX_GEM_SLOTS = 5;

/** Gives each digit the same width, so that a running clock does not jitter. */
export function Digits({ text }: { text: string }): VNode {
  return (
    <span class="digits" translate={false}>
      {[...text].map((letter) => (letter >= '0' && letter <= '9' ? <i>{letter}</i> : letter))}
    </span>
  );
}

/** A time is never shown without saying that it was assisted. */
export function MarkedTime({ ticks, assisted }: { ticks: number; assisted: boolean }): VNode {
  return (
    <span class="marked-time">
      <Digits text={formatTime(ticks)} />
      {assisted && <span class="tag">{COMMON_TEXT.assisted}</span>}
    </span>
  );
}

export function Gems({ found, of }: { found: number; of: number }): VNode {
  return (
    <span class="gems" role="img" aria-label={GAME_TEXT.gemsFound({ found, of })}>
      {of > MAX_GEM_SLOTS ? (
        <>
          <KindPicture kind="gem" /> {found}/{of}
        </>
      ) : (
        Array.from({ length: of }, (_, slot) => (
          <span key={slot} class={slot < found ? 'bump' : 'unearned'}>
            <KindPicture kind="gem" />
          </span>
        ))
      )}
    </span>
  );
}

export function MedalPicture({ medal, earned = true }: { medal: Medal; earned?: boolean }): VNode {
  return (
    <svg
      class={classes('medal', earned ? `medal-${medal}` : 'medal-unearned')}
      viewBox="0 0 48 58"
      role="img"
      aria-label={GAME_TEXT.medals[earned ? 'earned' : 'unearned'][medal]}
    >
      <path class="medal-ribbon" d="M14 34 8 52l8-2 5 6 3-12 3 12 5-6 8 2-6-18z" />
      <circle class="medal-rim" cx="24" cy="22" r="19.5" />
      <circle class="medal-face" cx="23" cy="21" r="14.5" />
      <path class="medal-star" d={ICONS.star} transform="translate(11.5 9)" />
    </svg>
  );
}

/** For beating the maker's ghost. */
export function GhostMark({ earned = true }: { earned?: boolean }): VNode {
  return (
    <svg
      class={classes('medal ghost-mark', !earned && 'unearned')}
      viewBox="2 1 20 22"
      role="img"
      aria-label={GAME_TEXT.ghostMark[earned ? 'earned' : 'unearned']}
    >
      <path d={ICONS.ghost} />
    </svg>
  );
}
