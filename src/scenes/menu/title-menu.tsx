import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { CAMPAIGN_ID } from '../../campaign/pack.ts';
import { canFullscreen, toggleFullscreen } from '../../input/fullscreen.ts';
import { isStorageTemporary } from '../../storage/persistence.ts';
import { SAVE_TEXT } from '../../text/saves.ts';
import { hasSilentMode } from '../../ui/platform.ts';
import { useStore } from '../../ui/use-store.ts';
import { Button, IconButton } from '../../ui/widgets/button.tsx';
import { Logo } from '../../ui/widgets/logo.tsx';
import { OpenDialog } from '../opening/open-dialog.tsx';
import { continuationOf } from '../plays/continuation.ts';
import { progressOf } from '../plays/progress.ts';
import { showKeepSave } from '../saving/keep-save.tsx';
import type { OpeningServices, Uses } from '../services.ts';
import { JoinButton } from '../together/join-button.tsx';
import { MENU_TEXT as TEXT } from '../../text/menu.ts';
import './menu.css';

export function TitleMenu({ services }: { services: OpeningServices & Uses<'input'> }): VNode {
  const { router, saves, packs } = services;
  const { pack } = packs.current;
  const isOurs = pack.id === CAMPAIGN_ID;
  const goHome = (): void => {
    packs.current = packs.home;
    router.go('menu');
  };
  useStore(saves.progress);
  useStore(saves.attempts);
  const { muted } = useStore(saves.settings).value;
  const { name, start } = continuationOf(services);
  const isFirstVisit = name === undefined && !progressOf(services).hasBegun;
  const [isOpening, setOpening] = useState(false);

  return (
    <div class="title">
      <Logo pack={pack} />
      <div class="title-play">
        <Button tone="primary" size="large" icon="play" onClick={start}>
          {isFirstVisit ? TEXT.play : TEXT.continue}
        </Button>
        {name && <span class="tag">{name}</span>}
      </div>
      <div class="title-menu tool-row">
        <Button icon="map" onClick={() => router.go('levels')}>
          {TEXT.map}
        </Button>
        {isOurs && (
          <Button icon="calendar" onClick={() => router.push('daily')}>
            {TEXT.daily}
          </Button>
        )}
        <Button icon="clock" onClick={() => router.push('speedrun')}>
          {TEXT.speedrun}
        </Button>
        {packs.home.pack.id === CAMPAIGN_ID && (
          <Button icon="pencil" onClick={() => router.go('editor')}>
            {TEXT.editor}
          </Button>
        )}
        {packs.current !== packs.home && (
          <Button icon="home" onClick={goHome}>
            {packs.home.pack.name}
          </Button>
        )}
        <Button icon="folder" onClick={() => setOpening(true)}>
          {TEXT.open}
        </Button>
        <Button icon="gear" onClick={() => router.push('settings')}>
          {TEXT.settings}
        </Button>
      </div>
      <div class="title-corner row">
        <JoinButton services={services} screen="menu" size="small" />
        <Button size="small" icon="heart" onClick={() => router.push('credits')}>
          {TEXT.credits}
        </Button>
        <IconButton
          size="small"
          icon={muted ? 'muted' : 'sound'}
          label={TEXT.mute}
          pressed={muted}
          onClick={() => saves.settings.update((settings) => ({ ...settings, muted: !muted }))}
        />
        {canFullscreen() && (
          <IconButton
            size="small"
            icon="fullscreen"
            label={TEXT.fullscreen}
            onClick={() => void toggleFullscreen()}
          />
        )}
      </div>
      {isStorageTemporary() && (
        <Button
          size="small"
          tone="gold"
          icon="warning"
          class="title-keep"
          onClick={() => void showKeepSave(services)}
        >
          {SAVE_TEXT.keep.button}
        </Button>
      )}
      {hasSilentMode() && !muted && <p class="tag title-sound-hint">{TEXT.silentMode}</p>}
      {isOpening && <OpenDialog services={services} onClose={() => setOpening(false)} />}
    </div>
  );
}
