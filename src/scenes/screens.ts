import { DailyScene } from './daily/daily-scene.tsx';
import { EndingScene } from './endings/ending-scene.tsx';
import { GameScene } from './game/game-scene.tsx';
import { PauseScene } from './game/pause-scene.tsx';
import { loadCode } from './loading.tsx';
import { MapScene } from './map/map-scene.tsx';
import { CreditsScene } from './menu/credits-scene.tsx';
import { MenuScene } from './menu/menu-scene.tsx';
import { ResultsScene } from './records/results-scene.tsx';
import { SpeedrunScene } from './records/speedrun-scene.tsx';
import { ReplayScene } from './replay/replay-scene.tsx';
import type { Services } from './services.ts';
import { SettingsScene } from './settings/settings-scene.tsx';
import { StoryScene } from './story/story-scene.tsx';

/** Every screen after the splash, under the name that `<body data-screen>` gives it. */
export const SCREENS = {
  menu: (services: Services) => new MenuScene(services),
  levels: (services: Services) => new MapScene(services),
  game: (services: Services) => new GameScene(services),
  pause: (services: Services) => new PauseScene(services),
  victory: (services: Services) => new EndingScene('victory', services),
  defeat: (services: Services) => new EndingScene('defeat', services),
  replay: (services: Services) => new ReplayScene(services),
  story: (services: Services) => new StoryScene(services),
  results: (services: Services) => new ResultsScene(services),
  speedrun: (services: Services) => new SpeedrunScene(services),
  daily: (services: Services) => new DailyScene(services),
  settings: (services: Services) => new SettingsScene(services),
  credits: (services: Services) => new CreditsScene(services),
  editor: async (services: Services) => {
    const code = await loadCode(services.notices, () => import('../editor/editor-scene.ts'));
    return code && new code.EditorScene(services);
  },
};

export type ScreenName = keyof typeof SCREENS;

/** What a screen is opened with: the parameter of its scene's `create`. */
export type ScreenData = {
  [Name in ScreenName]: Parameters<
    NonNullable<Awaited<ReturnType<(typeof SCREENS)[Name]>>>['create']
  >[0];
};
