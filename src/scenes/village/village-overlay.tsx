import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { packText } from '../../campaign/pack-text.ts';
import type { World } from '../../ecs/world.ts';
import { CurrentLevel } from '../../game/current-level.ts';
import { TouchControls } from '../../input/touch-controls.tsx';
import type { Point } from '../../level/level.ts';
import { MAP_TEXT } from '../../text/map.ts';
import { useStore } from '../../ui/use-store.ts';
import { Button } from '../../ui/widgets/button.tsx';
import { KindPicture } from '../../ui/widgets/kind-picture.tsx';
import type { WorldView } from '../../view/world-view.ts';
import { powerUpsIn, signBeingRead } from '../game/readout.ts';
import { SignBubble } from '../game/sign-bubble.tsx';
import { progressOf } from '../plays/progress.ts';
import { Prompt } from '../prompt.tsx';
import type { Uses } from '../services.ts';
import { WardrobeButton } from '../wardrobe/wardrobe-button.tsx';
import { VILLAGE_TEXT as TEXT } from '../../text/village.ts';

type OverlayServices = Uses<'router' | 'saves' | 'input' | 'campaign'>;

interface VillageOverlayProps {
  services: OverlayServices;
  world: World;
  view: WorldView;
  /** The hat stand, while the hero is at it. */
  shop: Point | undefined;
  onLeave: () => void;
}

function VillageBar({
  services,
  world,
  onLeave,
}: Omit<VillageOverlayProps, 'view' | 'shop'>): VNode {
  const { input, saves, campaign } = services;
  useStore(saves.progress);
  const { friends, friendsFound } = progressOf(services).totals();
  return (
    <div class="hud">
      <h1 class="unseen">
        {packText(campaign.pack, world.resource(CurrentLevel).level.name) || MAP_TEXT.village}
      </h1>
      <div class="hud-items">
        {friends > 0 && (
          <span
            class="chip"
            role="img"
            aria-label={TEXT.friends({ found: friendsFound, of: friends })}
          >
            <KindPicture kind="friend" />
            {friendsFound}/{friends}
          </span>
        )}
      </div>
      <WardrobeButton services={services} />
      <Button size="small" icon="map" onClick={onLeave}>
        <Prompt
          text={useStore(input).device === 'touch' ? MAP_TEXT.title : TEXT.leave}
          input={input}
        />
      </Button>
    </div>
  );
}

/** It is rendered in every frame, so all but the speech bubble is memoised. */
export function VillageOverlay({
  services,
  world,
  view,
  shop,
  onLeave,
}: VillageOverlayProps): VNode {
  const { input, saves, campaign } = services;
  const powerUps = powerUpsIn(world);
  const speech = shop ? { text: TEXT.shop, x: shop.x, y: shop.y - 1.8 } : signBeingRead(world);
  const controls = useMemo(
    () => (
      <>
        <TouchControls
          input={input}
          settings={saves.settings}
          dash={powerUps.includes('dash')}
          pennant={powerUps.includes('pennant')}
        />
        <VillageBar services={services} world={world} onLeave={onLeave} />
      </>
    ),
    [powerUps.join()],
  );
  return (
    <>
      {controls}
      <div aria-live="polite">
        {speech && (
          <SignBubble
            key={speech.text}
            text={packText(campaign.pack, speech.text)}
            at={view.toScreen(speech)}
            input={input}
          />
        )}
      </div>
    </>
  );
}
