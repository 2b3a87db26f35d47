import type { VNode } from 'preact';
import type { PackLevel } from '../../campaign/pack.ts';
import { ENDING_TEXT as TEXT } from '../../text/ending.ts';
import { MAP_TEXT } from '../../text/map.ts';
import { formatTime } from '../../ui/format.ts';
import { useStore } from '../../ui/use-store.ts';
import { Button } from '../../ui/widgets/button.tsx';
import { KindPicture } from '../../ui/widgets/kind-picture.tsx';
import { raceCampaign } from '../plays/campaign-play.ts';
import { progressOf } from '../plays/progress.ts';
import { useMakersGhost } from '../plays/use-makers-ghost.ts';
import type { CampaignServices } from '../services.ts';
import { WardrobeButton } from '../wardrobe/wardrobe-button.tsx';

/** What a win in a pack leads to: its friend, the maker's ghost and the shop. */
export function Rewards({
  services,
  entry,
}: {
  services: CampaignServices;
  entry: PackLevel;
}): VNode {
  useStore(services.saves.progress);
  const progress = progressOf(services);
  const ghost = useMakersGhost(services, entry);
  const [isFound, isBeaten] = [progress.hasFriendOf(entry), progress.recordOf(entry).ghost];
  return (
    <div class="rewards">
      {entry.friend && (
        <span class="gems">
          <span class={isFound ? undefined : 'unearned'}>
            <KindPicture kind="friend" fields={{ look: entry.friend }} />
          </span>
          {MAP_TEXT.friend[isFound ? 'found' : 'hidden']}
        </span>
      )}
      {ghost && (
        <Button
          size="small"
          icon="ghost"
          tone={isBeaten ? 'teal' : 'plain'}
          onClick={() => raceCampaign(services, entry, ghost)}
        >
          {isBeaten ? TEXT.makerBeaten : TEXT.raceMaker({ time: formatTime(ghost.inputs.length) })}
        </Button>
      )}
      <WardrobeButton services={services} />
    </div>
  );
}
