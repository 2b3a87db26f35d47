import { EndingScene } from '../scenes/endings/ending-scene.tsx';
import { GameScene } from '../scenes/game/game-scene.tsx';
import { PauseScene } from '../scenes/game/pause-scene.tsx';
import { loadCode } from '../scenes/loading.tsx';
import { MenuScene } from '../scenes/menu/menu-scene.tsx';
import type { ScreenScene } from '../scenes/screen-scene.ts';
import type { ScreenName } from '../scenes/screens.ts';
import type { Services } from '../scenes/services.ts';
import { fetchLooks } from '../view/art/late-looks.ts';

type SceneFor<Name extends ScreenName> = ScreenScene<Name, never>;

/** Gives nothing if the scene's code could not be loaded. */
type SceneFactory<Name extends ScreenName> = (
  services: Services,
) => SceneFor<Name> | Promise<SceneFor<Name> | undefined>;

/** For a scene that is not in the first download. */
const onDemand =
  <Name extends ScreenName>(
    load: () => Promise<new (services: Services) => SceneFor<Name>>,
  ): SceneFactory<Name> =>
  async (services) => {
    const Scene = await loadCode(services.notices, load);
    return Scene && new Scene(services);
  };

export const SCENES: { readonly [Name in ScreenName]: SceneFactory<Name> } = {
  menu: (services) => new MenuScene(services),
  levels: onDemand(async () => (await import('../scenes/map/map-scene.tsx')).MapScene),
  game: (services) => new GameScene(services),
  pause: (services) => new PauseScene(services),
  victory: (services) => new EndingScene('victory', services),
  defeat: (services) => new EndingScene('defeat', services),
  replay: onDemand(async () => (await import('../scenes/replay/replay-scene.tsx')).ReplayScene),
  story: onDemand(async () => (await import('../scenes/story/story-scene.tsx')).StoryScene),
  village: onDemand(async () => (await import('../scenes/village/village-scene.tsx')).VillageScene),
  wardrobe: onDemand(
    async () => (await import('../scenes/wardrobe/wardrobe-scene.tsx')).WardrobeScene,
  ),
  results: onDemand(async () => (await import('../scenes/records/results-scene.tsx')).ResultsScene),
  speedrun: onDemand(
    async () => (await import('../scenes/records/speedrun-scene.tsx')).SpeedrunScene,
  ),
  daily: onDemand(async () => (await import('../scenes/daily/daily-scene.tsx')).DailyScene),
  settings: onDemand(
    async () => (await import('../scenes/settings/settings-scene.tsx')).SettingsScene,
  ),
  credits: onDemand(async () => (await import('../scenes/menu/credits-scene.tsx')).CreditsScene),
  editor: async (services) => {
    const [code] = await Promise.all([
      loadCode(services.notices, () => import('../scenes/editor/editor-scene.ts')),
      fetchLooks(),
    ]);
    return code && new code.EditorScene(services);
  },
};
