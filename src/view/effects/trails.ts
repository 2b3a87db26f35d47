import { GOLD, light, VIOLET } from '../art/palette.ts';
import { figureOf } from '../art/picture.ts';
import type { Sprite } from '../art/sprite.ts';
import type { Track } from '../things/track.ts';
import { BUBBLES, DUST_BEHIND, FOOTFALL, SCRAPE } from './bursts.ts';
import type { Burst, Particles } from './particles.ts';

interface ParticleTrail {
  readonly burst: Burst;
  /** Seconds between bursts. */
  readonly every: number;
  /** Tiles in front of the middle. */
  readonly ahead: number;
}

/** A sprite's shape in one colour. It needs a canvas to itself, as the atlas gives it. */
const silhouette = (sprite: Sprite, colour: string): Sprite => ({
  bounds: sprite.bounds,
  paint: (painter, finish) => painter.silhouette(colour, () => sprite.paint(painter, finish)),
});

const afterimageOf = (kind: string, colour: string): Burst => ({
  sprites: [
    silhouette(figureOf(kind, { state: 'dash', model: { vx: 20, driftX: 20 } }), light(colour)),
  ],
  count: 1,
  seconds: 0.28,
  ending: 'fade',
});
const AFTERIMAGE = afterimageOf('hero', GOLD);
const PARTNERS_AFTERIMAGE = afterimageOf('partner', VIOLET);

/** What a kind leaves behind it for as long as it is in a state. */
const TRAILS: Readonly<Record<string, Readonly<Record<string, ParticleTrail>>>> = {
  hero: {
    run: { burst: FOOTFALL, every: 0.14, ahead: -0.2 },
    skid: { burst: FOOTFALL, every: 0.04, ahead: 0.2 },
    push: { burst: FOOTFALL, every: 0.25, ahead: -0.3 },
    'wall-slide': { burst: SCRAPE, every: 0.07, ahead: 0.3 },
    swim: { burst: BUBBLES, every: 0.7, ahead: 0.3 },
    blast: { burst: FOOTFALL, every: 0.025, ahead: 0 },
    dash: { burst: AFTERIMAGE, every: 0.045, ahead: 0 },
  },
  charger: {
    warn: { burst: FOOTFALL, every: 0.16, ahead: 0 },
    attack: { burst: FOOTFALL, every: 0.05, ahead: -0.4 },
  },
  thief: {
    attack: { burst: FOOTFALL, every: 0.06, ahead: -0.3 },
    flee: { burst: FOOTFALL, every: 0.1, ahead: -0.3 },
  },
  swimmer: { warn: { burst: BUBBLES, every: 0.12, ahead: 0.4 } },
  bull: {
    attack: { burst: FOOTFALL, every: 0.05, ahead: -0.5 },
    ridden: { burst: FOOTFALL, every: 0.07, ahead: -0.5 },
  },
  turtle: { slide: { burst: FOOTFALL, every: 0.05, ahead: -0.4 } },
  'boar-king': {
    warn: { burst: DUST_BEHIND, every: 0.2, ahead: 0 },
    attack: { burst: DUST_BEHIND, every: 0.07, ahead: -1 },
  },
  'shock-wave': { fly: { burst: FOOTFALL, every: 0.07, ahead: -0.4 } },
  snowball: {
    fly: { burst: FOOTFALL, every: 0.1, ahead: -0.4 },
    return: { burst: DUST_BEHIND, every: 0.04, ahead: -0.4 },
  },
};

export function leaveTrail(
  particles: Particles,
  { kind, model, x, y }: Track,
  seconds: number,
): void {
  const trail = TRAILS[kind]?.[model.state];
  if (!trail || model.time % trail.every >= seconds) return;
  const burst =
    trail.burst === AFTERIMAGE && model.player === 1 ? PARTNERS_AFTERIMAGE : trail.burst;
  particles.emit(burst, x + trail.ahead * model.facing, y, model.facing);
}
