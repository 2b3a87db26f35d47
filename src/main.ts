// Makes the one of everything that the page has, and opens the first screen.
import { Sound } from './audio/sound.ts';
import { Input } from './input/input.ts';
import { CampaignFiles } from './scenes/campaign-files.ts';
import type { Engine } from './scenes/engine.ts';
import { pageFollowsSettings, volumesOf } from './scenes/follow-settings.ts';
import { offerReload, waitFor } from './scenes/loading.tsx';
import { driveMenus } from './scenes/menu-controls.ts';
import { showEarlyMenu } from './scenes/menu/early-menu.tsx';
import { openLink, watchArrivals } from './scenes/opening/arrivals.ts';
import { reloadSavedLevels } from './scenes/opening/level-reload.ts';
import { Router } from './scenes/router.ts';
import type { Services } from './scenes/services.ts';
import { showSplash } from './scenes/splash/splash.tsx';
import { browserStorage } from './storage/browser-storage.ts';
import { Saves } from './storage/saves.ts';
import { hasWebGl, showNoWebGl } from './ui/faults/no-webgl.tsx';
import { watchFaults } from './ui/faults/watch-faults.tsx';
import { Notices } from './ui/notices.tsx';
import { painted } from './ui/painted.ts';
import { LOADING_TEXT } from './ui/text/loading.ts';

function element(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}.`);
  return found;
}

/** The splash, then the menu's buttons, and only then the engine. Gives nothing if that is lost. */
async function openUp(services: Services): Promise<Engine | undefined> {
  await showSplash(services);
  showEarlyMenu(services);
  openLink(services);
  await painted();
  const code = await import('./scenes/engine.ts').catch(() => undefined);
  const engine = await code?.startEngine(element('stage'), services);
  if (import.meta.env.DEV && engine) (await import('./dev/tools.tsx')).attachDevTools(engine.game);
  return engine;
}

function boot(): void {
  const saves = new Saves(browserStorage());
  // The menu works without the engine. Any other screen waits for it, or says that it is lost.
  const router: Router = new Router((name) =>
    name === 'menu'
      ? engine
      : waitFor(notices, LOADING_TEXT.loading, async () => (await engine) ?? offerReload(notices)),
  );
  const notices = new Notices(element('notices'), router);
  const services: Services = {
    router,
    notices,
    saves,
    input: new Input(saves.settings),
    audio: new Sound(volumesOf(saves.settings.value)),
    campaign: new CampaignFiles(),
  };

  watchFaults({ saves, notices, reproduction: () => router.reproduction() });
  pageFollowsSettings(services);
  driveMenus(services);
  watchArrivals(services);
  if (import.meta.hot) reloadSavedLevels(import.meta.hot, services);
  const engine = openUp(services);
  router.go('menu');
}

if (hasWebGl()) boot();
else showNoWebGl(element('screens'));
document.getElementById('boot')?.remove();
