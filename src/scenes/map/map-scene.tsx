import { levelsOf } from '../../campaign/pack.ts';
import { createWorld } from '../../game/simulation.ts';
import type { Point } from '../../level/level.ts';
import { WorldView } from '../../view/world-view.ts';
import { progressOf } from '../plays/progress.ts';
import { ScreenScene } from '../screen-scene.ts';
import type { MapData } from '../screens.ts';
import type { MapLayout } from './map-layout.ts';
import { MAP_ORIGIN, mapLevelOf } from './map-level.ts';
import { WorldMap } from './world-map.tsx';

/** The map's buttons are DOM. This draws the islands under them. */
export class MapScene extends ScreenScene<
  'levels',
  'router' | 'saves' | 'notices' | 'campaign' | 'audio'
> {
  private view: WorldView | undefined;
  private drawn: MapLayout | undefined;

  override update(_time: number, deltaMs: number): void {
    this.view?.draw(1, deltaMs);
  }

  override back(): void {
    this.services.router.go('menu');
  }

  protected enter({ at }: MapData): void {
    const { services } = this;
    const first = at ?? progressOf(services).next ?? levelsOf(services.campaign.pack)[0];
    if (!first) return this.back();
    this.onExit(() => (this.view = this.drawn = undefined));
    this.show(() => (
      <WorldMap
        services={services}
        first={first}
        onPlaced={(layout, corner) => this.drawIslands(layout, corner)}
        onBack={() => this.back()}
      />
    ));
  }

  /** `corner` is where the map's top left is in the window. */
  private drawIslands(layout: MapLayout, corner: Point): void {
    if (!this.view || layout !== this.drawn) {
      const world = createWorld(mapLevelOf(layout));
      this.view?.setWorld(world);
      this.view ??= new WorldView(this, world);
      this.drawn = layout;
      this.services.audio.playTune(layout.theme);
    }
    const { origin, tile } = layout;
    this.view.freeCamera = {
      x: MAP_ORIGIN.x + (innerWidth / 2 - corner.x - origin.x) / tile,
      y: MAP_ORIGIN.y + (innerHeight / 2 - corner.y - origin.y) / tile,
      zoom: tile,
    };
  }
}
