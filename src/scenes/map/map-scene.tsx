import { CAMPAIGN } from '../../campaign/campaign.ts';
import type { CampaignEntry } from '../../campaign/entry.ts';
import { createWorld } from '../../game/simulation.ts';
import type { Point } from '../../level/level.ts';
import type { Shot } from '../../view/camera/framing.ts';
import { WorldView } from '../../view/world-view.ts';
import { journeyOf } from '../plays/journey-of.ts';
import { ScreenScene } from '../screen-scene.ts';
import type { MapData } from '../screens.ts';
import { dioramaOf, type Diorama } from './diorama.ts';
import type { MapLayout } from './map-layout.ts';
import { WorldMap } from './world-map.tsx';

/** The camera that fits a diorama into one rectangle of the window. */
function shotOf({ frame }: Diorama, area: DOMRect): Shot {
  const { left, top, right, bottom } = frame;
  const zoom = Math.max(1, Math.min(area.width / (right - left), area.height / (bottom - top)));
  return {
    x: (left + right) / 2 + (innerWidth / 2 - area.left - area.width / 2) / zoom,
    y: (top + bottom) / 2 + (innerHeight / 2 - area.top - area.height / 2) / zoom,
    zoom,
  };
}

export class MapScene extends ScreenScene<
  'levels',
  'router' | 'saves' | 'notices' | 'campaign' | 'audio'
> {
  private view: WorldView | undefined;

  override update(_time: number, deltaMs: number): void {
    this.view?.draw(1, deltaMs);
  }

  override back(): void {
    this.services.router.go('menu');
  }

  protected enter({ at }: MapData): void {
    const { services } = this;
    const first = at ?? journeyOf(services.saves).next ?? CAMPAIGN[0];
    if (!first) return this.back();
    this.onExit(() => (this.view = undefined));
    this.show(
      <WorldMap
        services={services}
        first={first}
        chart={(entry, area) => this.chart(entry, area)}
        onBack={() => this.back()}
      />,
    );
  }

  /** Draws a world's islands in `area`, and says where on the page they came to be. */
  private chart({ world: theme }: CampaignEntry, area: DOMRect): MapLayout {
    const isTall = area.height > area.width * 0.8;
    const diorama = dioramaOf(theme, isTall);
    const world = createWorld(diorama.level);
    this.view?.setWorld(world);
    this.view ??= new WorldView(this, world);
    this.services.audio.playTune(theme);

    const shot = shotOf(diorama, area);
    this.view.freeCamera = shot;
    const toArea = ({ x, y }: Point): Point => ({
      x: (x - shot.x) * shot.zoom + innerWidth / 2 - area.left,
      y: (y - shot.y) * shot.zoom + innerHeight / 2 - area.top,
    });
    return { stops: diorama.stops.map(toArea), tile: shot.zoom, isTall };
  }
}
