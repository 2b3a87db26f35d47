// Phaser, the view and the scenes are most of the download, so they load behind the menu.
import Phaser from 'phaser';
import { watchContext } from '../scenes/faults/watch-context.tsx';
import { demoEntry } from '../scenes/menu/demo-entry.ts';
import { artReaderOf } from '../scenes/read-art.ts';
import type { AnyScreen } from '../scenes/screen-scene.ts';
import type { ScreenName } from '../scenes/screens.ts';
import type { Services } from '../scenes/services.ts';
import { Display, DISPLAY_CONFIG } from '../view/display.ts';
import { displayFollowsSettings } from './follow-settings.ts';
import { SCENES } from './scenes.ts';
import type { Engine, ScreenStack, Stage } from './screen-stack.ts';
import { sleepWhilePaused } from './sleep-while-paused.ts';

/** So that it is there for the first picture, which would otherwise be painted twice. */
async function fetchMenuScenery(services: Services, { scenery }: Display): Promise<void> {
  const entry = demoEntry(services);
  const level = entry && (await services.campaign.level(entry).catch(() => undefined));
  if (level) scenery.sceneryOf(level);
}

export async function startEngine(
  { parent, gl }: Stage,
  services: Services,
  stack: ScreenStack,
): Promise<Engine> {
  const game = new Phaser.Game({
    ...DISPLAY_CONFIG,
    parent,
    canvas: gl.canvas as HTMLCanvasElement,
    // Phaser's types have only the 2D kind.
    context: gl as unknown as CanvasRenderingContext2D,
    banner: false,
    // TickClock needs true frame times, and does its own smoothing.
    fps: { smoothStep: false },
  });
  watchContext(game.canvas, services.notices);
  const display = new Display(game, services.saves.deviceQuality);
  void fetchMenuScenery(services, display);
  display.scenery.readArt = artReaderOf(services);
  displayFollowsSettings(services, display);
  sleepWhilePaused(game, stack, services.saves);
  await new Promise((ready) => game.events.once(Phaser.Core.Events.READY, ready));

  const made = new Map<ScreenName, AnyScreen>();
  async function addScene(name: ScreenName): Promise<AnyScreen | undefined> {
    const scene = await SCENES[name](services);
    if (!scene) return undefined;
    scene.sys.settings.key = name;
    made.set(name, scene);
    game.scene.add(name, scene);
    return scene;
  }
  return { game, sceneFor: async (name) => made.get(name) ?? addScene(name) };
}
