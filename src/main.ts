// Makes the one of everything that the page has, and opens the first screen.
import Phaser from 'phaser';
import { Sound } from './audio/sound.ts';
import { Input } from './input/input.ts';
import { CampaignFiles } from './scenes/campaign-files.ts';
import { dozeWhilePaused } from './scenes/doze.ts';
import { followSettings, volumesOf } from './scenes/follow-settings.ts';
import { driveMenus } from './scenes/menu-controls.ts';
import { watchArrivals } from './scenes/opening/arrivals.ts';
import { reloadSavedLevels } from './scenes/opening/level-reload.ts';
import { Router } from './scenes/router.ts';
import { makeScreen } from './scenes/screens.ts';
import type { Services } from './scenes/services.ts';
import { menuAssets } from './scenes/splash/menu-assets.ts';
import { browserStorage } from './storage/browser-storage.ts';
import { Saves } from './storage/saves.ts';
import { hasWebGl, showNoWebGl } from './ui/faults/no-webgl.tsx';
import { watchFaults } from './ui/faults/watch-faults.tsx';
import { Notices } from './ui/notices.tsx';
import { Display, DISPLAY_CONFIG } from './view/display.ts';

function element(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}.`);
  return found;
}

function boot(): void {
  const saves = new Saves(browserStorage());
  const campaign = new CampaignFiles();
  // These arrive while the engine starts. The splash asks again, and reports a failure.
  void Promise.allSettled(menuAssets(campaign, saves));

  const game = new Phaser.Game({
    ...DISPLAY_CONFIG,
    parent: element('stage'),
    banner: false,
    // TickClock needs true frame times, and does its own smoothing.
    fps: { smoothStep: false },
  });
  const router = new Router(game, (name) => makeScreen(name, services));
  const notices = new Notices(element('notices'), router);
  const services: Services = {
    router,
    notices,
    saves,
    input: new Input(saves.settings),
    audio: new Sound(volumesOf(saves.settings.value)),
    campaign,
  };

  watchFaults({ canvas: game.canvas, saves, notices, reproduction: () => router.reproduction() });
  followSettings(services, new Display(game));
  driveMenus(services);
  dozeWhilePaused(game, services);
  watchArrivals(services);
  if (import.meta.hot) reloadSavedLevels(import.meta.hot, services);
  if (import.meta.env.DEV) void import('./dev/tools.tsx').then((dev) => dev.attachDevTools(game));
  router.go('splash');
}

if (hasWebGl()) {
  boot();
} else {
  element('boot').remove();
  showNoWebGl(element('screens'));
}
