import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { levelsOf } from '../../campaign/campaign.ts';
import type { CampaignEntry } from '../../campaign/entry.ts';
import { THEMES, type ThemeName } from '../../level/level.ts';
import { COMMON_TEXT } from '../../text/common.ts';
import { MAP_TEXT as TEXT, RESULTS_TEXT } from '../../text/map.ts';
import { useStore } from '../../ui/use-store.ts';
import { Button, IconButton } from '../../ui/widgets/button.tsx';
import { playCampaign } from '../plays/campaign-play.ts';
import { journeyOf } from '../plays/journey-of.ts';
import type { CampaignServices } from '../services.ts';
import { chaptersTold } from '../story/chapters.tsx';
import { LevelCard } from './level-card.tsx';
import type { MapLayout } from './map-layout.ts';
import './map.css';
import { Trail } from './trail.tsx';

interface WorldMapProps {
  services: CampaignServices;
  first: CampaignEntry;
  chart: (entry: CampaignEntry, area: DOMRect) => MapLayout;
  onBack: () => void;
}

export function WorldMap({ services, first, chart, onBack }: WorldMapProps): VNode {
  const { saves, router } = services;
  useStore(saves.progress);
  const journey = journeyOf(saves);
  const [chosen, choose] = useState(first);
  const [charted, setCharted] = useState<MapLayout>();
  const area = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const element = area.current;
    if (!element) return;
    const observer = new ResizeObserver(() => {
      // It has no size while another screen covers it.
      if (element.clientWidth > 0) setCharted(chart(chosen, element.getBoundingClientRect()));
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, [chosen.world]);

  const tellStory = (): void =>
    router.go('story', {
      chapters: chaptersTold(journey),
      leave: () => router.go('levels', { at: chosen }),
    });

  const worldButton = (world: ThemeName): VNode | undefined => {
    const levels = levelsOf(world);
    const entry = levels.find((each) => each === journey.next) ?? levels[0];
    return (
      entry && (
        <Button
          key={world}
          size="small"
          icon={levels.some((each) => journey.isOpen(each)) ? undefined : 'lock'}
          pressed={world === chosen.world}
          onClick={() => choose(entry)}
        >
          {TEXT.worlds[world]}
        </Button>
      )
    );
  };

  return (
    <div class="map">
      <h1 class="unseen">{TEXT.title}</h1>
      <div class="map-head">
        <IconButton size="small" icon="back" label={COMMON_TEXT.back} onClick={onBack} />
        <div class="map-worlds">{THEMES.map(worldButton)}</div>
        <div class="row">
          <Button size="small" icon="book" onClick={tellStory}>
            {TEXT.story}
          </Button>
          <Button size="small" icon="star" onClick={() => router.push('results')}>
            {RESULTS_TEXT.title}
          </Button>
        </div>
      </div>
      <div class="map-area" ref={area}>
        <Trail
          chart={charted}
          journey={journey}
          chosen={chosen}
          onChoose={choose}
          onPlay={(entry) => playCampaign(services, entry)}
        />
      </div>
      <LevelCard services={services} journey={journey} entry={chosen} />
    </div>
  );
}
