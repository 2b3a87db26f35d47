// Makes the one of everything that the page has, and opens the first screen.
import { openCampaign } from './app/campaign.ts';
import { followLanguage } from './app/follow-language.ts';
import { pageFollowsSettings, volumesOf } from './app/follow-settings.ts';
import { driveMenus } from './app/menu-controls.ts';
import { keepOffline } from './app/offline/keep-offline.ts';
import { protectSave } from './app/protect-save.ts';
import { ScreenStack } from './app/screen-stack.ts';
import { StartUp } from './app/start-up.ts';
import { Sound } from './audio/sound.ts';
import { PACK_ELEMENT_ID } from './campaign/game-page.ts';
import { Input } from './input/input.ts';
import { showNoWebGl } from './scenes/faults/no-webgl.tsx';
import { watchFaults } from './scenes/faults/watch-faults.tsx';
import { reloadSavedLevels } from './scenes/opening/level-reload.ts';
import { openLink, listenForOpenRequests } from './scenes/opening/open-requests.ts';
import { receiveSave } from './scenes/saving/own-tab.ts';
import type { Services } from './scenes/services.ts';
import { browserStorage } from './storage/browser-storage.ts';
import { Saves } from './storage/saves.ts';
import { Notices } from './ui/notices.tsx';
import { keepTranslatedTextLive } from './ui/page-translator.ts';
import { createGlContext } from './view/gl-context.ts';

function element(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}.`);
  return found;
}

async function boot(): Promise<void> {
  keepTranslatedTextLive();
  const home = openCampaign(element(PACK_ELEMENT_ID));
  const packs = { home, current: home };
  const saves = new Saves(browserStorage(), home.pack.id);
  const router = new ScreenStack((): StartUp => startUp);
  const notices = new Notices(element('notices'), router);
  // The page's own splash has no words, so it stays up until the player's have come.
  await followLanguage({ saves, notices });
  const gl = createGlContext();
  if (!gl) return showNoWebGl(element('screens'));

  const services: Services = {
    router,
    notices,
    saves,
    input: new Input(saves.settings),
    audio: new Sound(volumesOf(saves.settings.value)),
    packs,
    get campaign() {
      return packs.current;
    },
  };

  watchFaults({
    saves,
    notices,
    reproduction: () => router.reproduction(),
    halt: () => router.halt(),
  });
  pageFollowsSettings(services);
  driveMenus(services, () => router.back());
  listenForOpenRequests(services);
  receiveSave(services);
  protectSave(services, router);
  if (import.meta.hot) reloadSavedLevels(import.meta.hot, services);

  const startUp = new StartUp(services, router, { parent: element('stage'), gl });
  router.go('menu');
  element('boot').remove();
  void startUp.engine.then(async (engine) => {
    if (!engine) return;
    // Not before: opening a link takes it out of the address, where a reload would have found it.
    openLink(services);
    if (import.meta.env.DEV) (await import('./dev/tools.tsx')).attachDevTools(engine.game);
    else keepOffline(services, router);
  });
}

// The page's own script has said why, if the game cannot run here.
if (!document.documentElement.dataset.cannotStart) boot().catch(reportError);
