import type { Cue, CueName } from '../../game/cues.ts';
import type { MaterialName } from '../../level/dressing/styles.ts';
import { CORAL, GOLD, SKY, TEAL, WHITE } from '../art/palette.ts';
import type { Burst } from './particles.ts';
import * as burst from './bursts.ts';

/** What the screen does about a cue. */
interface Reaction {
  readonly bursts?: readonly Burst[];
  /** In tiles. */
  readonly shake?: number;
  /** Nothing happens if the cue's speed is below this. */
  readonly minSpeed?: number;
  /** The jump shader runs: at this speed, unless the cue has its own. */
  readonly jump?: number;
  /** The cue's entity is left squashed, and dissolves. */
  readonly remains?: boolean;
  /** Bits of the material underfoot fly up. */
  readonly scuffs?: boolean;
}

const { sparkles, ring } = burst;
const DUST = [burst.DUST_BEHIND, burst.DUST_AHEAD];
const GLITTER = [sparkles(GOLD, 6)];

const REACTIONS: Partial<Record<CueName, Reaction>> = {
  jump: { jump: 18 },
  'double-jump': { jump: 24, bursts: [{ ...sparkles(SKY, 6), rise: 0, fan: [0.25, 0.75] }] },
  'wall-jump': { bursts: [burst.WISP] },
  land: { bursts: DUST, minSpeed: 6, scuffs: true },
  skid: { bursts: [burst.DUST_AHEAD], scuffs: true },
  bonk: { bursts: [burst.BUMP] },
  dash: { bursts: [ring(WHITE, 1.3)], shake: 0.06 },
  refill: { bursts: [sparkles(GOLD, 3)] },
  swim: { bursts: [burst.BUBBLES] },
  lose: { bursts: [ring(CORAL, 2.4), burst.IMPACT], shake: 0.25 },
  respawn: { bursts: [sparkles(TEAL, 9)] },
  rejoin: { bursts: [{ ...ring(WHITE, 1.8), rise: 0.5 }, sparkles(SKY, 7)] },
  boost: { bursts: [{ ...sparkles(GOLD, 6), rise: 1 }], jump: 26 },
  win: { bursts: [burst.CONFETTI, ring(GOLD, 3)] },

  throw: { bursts: [burst.WISP] },
  stick: { bursts: [burst.GRIT], shake: 0.04 },
  glance: { bursts: [sparkles(WHITE, 5), ring(WHITE, 0.8)] },
  plant: { bursts: DUST },
  catch: { bursts: [sparkles(GOLD, 4)] },
  knock: { bursts: DUST, shake: 0.04 },

  coin: { bursts: [...GLITTER, ring(GOLD, 0.9)] },
  gem: { bursts: [sparkles(SKY, 14), ring(WHITE, 2)] },
  key: { bursts: [sparkles(GOLD, 10), ring(GOLD, 1.5)] },
  'power-up': { bursts: [{ ...sparkles(GOLD, 12), speed: 11 }, ring(WHITE, 2.4)] },
  checkpoint: { bursts: [burst.POPPER] },
  switch: { bursts: [...GLITTER, ring(WHITE, 1.4)], shake: 0.05 },
  plate: { bursts: [burst.FOOTFALL] },
  'flag-ready': { bursts: [burst.POPPER] },
  spring: { jump: 30 },
  sound: { bursts: [burst.NOTES] },
  music: { bursts: [burst.NOTES] },

  'gate-open': { bursts: DUST },
  'gate-close': { bursts: DUST, shake: 0.06 },
  locked: { shake: 0.04 },
  door: { bursts: [burst.SPLINTERS, ...GLITTER] },
  crack: { bursts: [burst.GRIT] },
  crumble: { bursts: [burst.RUBBLE, burst.WISP] },
  reappear: { bursts: [burst.WISP] },
  smash: { bursts: [burst.SHARDS, burst.WISP], shake: 0.07 },
  gust: { bursts: [burst.WISP] },
  sizzle: { bursts: [burst.EMBERS, burst.SMOKE] },
  rumble: { shake: 0.14 },
  erupt: { shake: 0.35 },
  splash: { bursts: [burst.SPLASH] },
  thud: { bursts: DUST, shake: 0.06, minSpeed: 6 },

  jam: { bursts: [sparkles(GOLD, 9), burst.IMPACT], shake: 0.1 },
  hook: { bursts: [{ ...sparkles(WHITE, 4), rise: 1 }] },
  zip: { bursts: [{ ...sparkles(GOLD, 2), rise: 1, size: 0.6 }], minSpeed: 10 },
  load: { bursts: [burst.WISP] },
  blast: { bursts: [burst.POOF, ring(WHITE, 2)], shake: 0.12 },
  warp: { bursts: DUST },

  stun: { bursts: [burst.IMPACT], shake: 0.12 },
  stomp: { bursts: [burst.IMPACT, ...DUST], shake: 0.08, remains: true },
  defeat: { bursts: [burst.IMPACT, burst.WISP], remains: true },
  'shot-pop': { bursts: [burst.HUSKS] },
  rebound: { bursts: [burst.IMPACT, ring(GOLD, 2)], shake: 0.08 },
  kick: { bursts: [burst.WISP, ring(WHITE, 1)], shake: 0.04 },
  slam: { bursts: [burst.GRIT, ...DUST], shake: 0.16 },
  explode: {
    bursts: [{ ...burst.POOF, speed: 14, count: 12 }, burst.HUSKS, ring(GOLD, 5)],
    shake: 0.3,
  },
  puff: { bursts: [sparkles(WHITE, 5)] },
  mount: { bursts: DUST, shake: 0.05 },
  steal: { bursts: [burst.WISP, ring(CORAL, 1.8)], shake: 0.06 },
  tug: { bursts: [ring(CORAL, 1.4)] },
  'boss-roar': { shake: 0.18 },
  'boss-slam': { bursts: [burst.POOF, ...DUST], shake: 0.22 },
  'boss-stun': { bursts: [burst.IMPACT, ring(GOLD, 3)] },
  'boss-hit': { bursts: [burst.IMPACT, burst.POOF, ring(WHITE, 3)], shake: 0.25 },
  'boss-defeat': { bursts: [burst.POOF, burst.CONFETTI, ring(GOLD, 5)], shake: 0.4 },
};

export function reactionTo(
  { name, detail }: Pick<Cue, 'name' | 'detail'>,
  reducedMotion: boolean,
  underfoot: MaterialName = 'ground',
): Reaction {
  const reaction = REACTIONS[name] ?? {};
  const speed = typeof detail === 'number' ? Math.abs(detail) : 0;
  if (speed < (reaction.minSpeed ?? 0)) return {};
  const chips = reaction.scuffs && burst.CHIPS[underfoot];
  const bursts = chips ? [...(reaction.bursts ?? []), chips] : reaction.bursts;
  return {
    ...reaction,
    jump: reaction.jump && (speed || reaction.jump),
    shake: reducedMotion ? undefined : reaction.shake,
    bursts: bursts?.filter(({ flashes }) => !(flashes && reducedMotion)),
  };
}
