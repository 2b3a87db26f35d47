import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { chaptersEarned } from '../../campaign/chapters.ts';
import { packText } from '../../campaign/pack-text.ts';
import {
  allWorldsOf,
  isExtra,
  worldOf,
  type PackLevel,
  type PackWorld,
} from '../../campaign/pack.ts';
import { COMMON_TEXT } from '../../text/common.ts';
import { MAP_TEXT as TEXT } from '../../text/map.ts';
import { formatPercent } from '../../ui/format.ts';
import { useStore } from '../../ui/use-store.ts';
import { Button, IconButton } from '../../ui/widgets/button.tsx';
import { playCampaign } from '../plays/campaign-play.ts';
import { progressOf } from '../plays/progress.ts';
import { tellStory, visitVillage } from '../plays/story.ts';
import type { CampaignServices } from '../services.ts';
import { WardrobeButton } from '../wardrobe/wardrobe-button.tsx';
import { LevelCard } from './level-card.tsx';
import { MapArea, type OnPlaced } from './map-area.tsx';
import { Trail } from './trail.tsx';
import './map.css';

interface WorldMapProps {
  services: CampaignServices;
  first: PackLevel;
  onPlaced: OnPlaced;
  onBack: () => void;
}

export function WorldMap({ services, first, onPlaced, onBack }: WorldMapProps): VNode {
  const { saves, router } = services;
  useStore(saves.progress);
  const progress = progressOf(services);
  const [chosen, choose] = useState(first);
  const { pack } = progress;

  const { percent } = progress.totals();
  const chapters = chaptersEarned(progress);
  const retell = (): void =>
    tellStory(services, chapters, () => router.go('levels', { at: chosen }));

  const worldButton = ({ id, name, levels }: PackWorld): VNode | undefined => {
    const entry =
      levels.find((each) => each === progress.next) ??
      levels.find((each) => isExtra(pack, each) && !progress.isPassed(each)) ??
      levels[0];
    return (
      entry && (
        <Button
          key={id}
          size="small"
          icon={levels.some((each) => progress.isOpen(each)) ? undefined : 'lock'}
          pressed={id === chosen.world}
          onClick={() => choose(entry)}
        >
          {packText(pack, name)}
        </Button>
      )
    );
  };

  return (
    <div class="map">
      <h1 class="unseen">{TEXT.title}</h1>
      <div class="map-head">
        <IconButton size="small" icon="back" label={COMMON_TEXT.back} onClick={onBack} />
        <div class="map-worlds">{allWorldsOf(pack).map(worldButton)}</div>
        <div class="row">
          {pack.village && (
            <Button
              size="small"
              tone="teal"
              icon="home"

              onClick={() => visitVillage(services)}
            >
              {TEXT.village}
            </Button>
          )}
          <WardrobeButton services={services} />
          {chapters.length > 0 && (
            <IconButton size="small" icon="book" label={TEXT.story} onClick={retell} />
          )}
          <Button
            size="small"
            icon="star"
            label={TEXT.results({ percent: formatPercent(percent / 100) })}
            onClick={() => router.push('results')}
          >
            {formatPercent(percent / 100)}
          </Button>
        </div>
      </div>
      <MapArea world={worldOf(pack, chosen)} centredOn={chosen.id} onPlaced={onPlaced}>
        {(layout) => (
          <Trail
            layout={layout}
            outfit={saves.progress.value.outfit}
            progress={progress}
            chosen={chosen}
            onChoose={choose}
            onPlay={(entry) => playCampaign(services, entry)}
          />
        )}
      </MapArea>
      <LevelCard services={services} progress={progress} entry={chosen} />
    </div>
  );
}
