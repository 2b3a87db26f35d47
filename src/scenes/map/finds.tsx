import type { VNode } from 'preact';
import type { PackProgress } from '../../campaign/pack-progress.ts';
import type { PackLevel } from '../../campaign/pack.ts';
import { MAP_TEXT as TEXT } from '../../text/map.ts';
import { KindPicture } from '../../ui/widgets/kind-picture.tsx';
import { Gems } from '../../ui/widgets/scores.tsx';

function Find({
  isFound,
  label,
  children,
}: {
  isFound: boolean;
  label: string;
  children: VNode;
}): VNode {
  return (
    <span class={isFound ? undefined : 'unearned'} role="img" aria-label={label} title={label}>
      {children}
    </span>
  );
}

/** A level's gems, friend and secret flag. What is still hidden is a shadow. */
export function Finds({
  progress,
  entry,
}: {
  progress: PackProgress;
  entry: PackLevel;
}): VNode | null {
  const { gems, secret = false } = progress.recordOf(entry);
  const hasFriend = progress.hasFriendOf(entry);
  if (!entry.gems && !entry.friend && !entry.hasSecretFlag) return null;
  return (
    <span class="gems finds">
      {entry.gems > 0 && <Gems found={gems} of={entry.gems} />}
      {entry.friend && (
        <Find isFound={hasFriend} label={TEXT.friend[hasFriend ? 'found' : 'hidden']}>
          <KindPicture kind="friend" fields={{ look: entry.friend }} />
        </Find>
      )}
      {entry.hasSecretFlag && (
        <Find isFound={secret} label={TEXT.secretFlag[secret ? 'found' : 'hidden']}>
          <KindPicture kind="secret-flag" />
        </Find>
      )}
    </span>
  );
}
