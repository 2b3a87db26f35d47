import type { ComponentChild, VNode } from 'preact';
import { useRef } from 'preact/hooks';
import type { PackProgress } from '../../campaign/pack-progress.ts';
import type { PackLevel } from '../../campaign/pack.ts';
import { MAP_TEXT as TEXT } from '../../text/map.ts';
import { Icon } from '../../ui/widgets/icon.tsx';
import { KindPicture } from '../../ui/widgets/kind-picture.tsx';
import { GhostMark, MedalPicture } from '../../ui/widgets/scores.tsx';
import { Finds } from './finds.tsx';
import { shownName } from './lock-text.ts';

export interface LevelButtonProps {
  entry: PackLevel;
  progress: PackProgress;
  chosen: PackLevel;
  onChoose: (entry: PackLevel) => void;
  onPlay: (entry: PackLevel) => void;
}

function faceOf(progress: PackProgress, entry: PackLevel): ComponentChild {
  if (progress.isHidden(entry)) return '?';
  if (entry.boss) return <KindPicture kind={entry.boss} />;
  return progress.isOpen(entry) ? entry.label : <Icon name="lock" />;
}

/** A level on the map, with its medal and what it hides, or the gems that it takes to open. */
export function LevelButton({
  entry,
  progress,
  chosen,
  onChoose,
  onPlay,
}: LevelButtonProps): VNode {
  // A finger cannot hover, so its first tap only chooses.
  const isOnlyLooking = useRef(false);
  const isOpen = progress.isOpen(entry);
  const medal = progress.medalsOf(entry).at(-1);
  const tone = progress.isWon(entry) ? 'teal' : isOpen ? 'primary' : 'locked';
  const gemsNeeded = isOpen ? 0 : progress.unmet(entry).gems;
  return (
    <>
      <button
        type="button"
        class={`button button-${tone}`}
        aria-label={TEXT[isOpen ? 'stop' : 'lockedStop']({
          label: entry.label,
          name: shownName(progress, entry),
        })}
        aria-current={entry === chosen}
        data-autofocus={entry === chosen ? '' : undefined}
        onFocus={() => onChoose(entry)}
        onPointerMove={({ pointerType }) => pointerType === 'mouse' && onChoose(entry)}
        onPointerDown={({ pointerType }) => {
          isOnlyLooking.current = pointerType !== 'mouse' && entry !== chosen;
        }}
        onClick={() => {
          onChoose(entry);
          if (isOpen && !isOnlyLooking.current) onPlay(entry);
          isOnlyLooking.current = false;
        }}
      >
        {faceOf(progress, entry)}
      </button>
      {medal && <MedalPicture medal={medal} />}
      {progress.recordOf(entry).ghost && <GhostMark />}
      {isOpen && <Finds progress={progress} entry={entry} />}
      {gemsNeeded > 0 && (
        <span class="gems gems-needed" aria-hidden="true">
          <KindPicture kind="gem" />
          {gemsNeeded}
        </span>
      )}
    </>
  );
}
