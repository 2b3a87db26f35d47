import type { Cue, CueName } from '../../game/cues.ts';
import type { Point } from '../../level/level.ts';
import { clamp } from '../../physics/math.ts';
import type { SynthPatch } from '../synth/patch.ts';
import { ENEMY_EFFECTS } from './enemies.ts';
import { HERO_EFFECTS } from './hero.ts';
import { MACHINE_EFFECTS } from './machines.ts';
import { NAMED_EFFECTS } from './named.ts';
import { PENNANT_EFFECTS } from './pennant.ts';
import { TERRAIN_EFFECTS, OBJECT_EFFECTS } from './objects.ts';
import { VARIANTS } from './variants.ts';
import type { SoundEffect } from './voice-pool.ts';

/** A cue with no effect here does not compile. */
export const CUE_EFFECTS: Readonly<Record<Exclude<CueName, 'sound' | 'music'>, SynthPatch>> = {
  ...HERO_EFFECTS,
  ...PENNANT_EFFECTS,
  ...OBJECT_EFFECTS,
  ...TERRAIN_EFFECTS,
  ...MACHINE_EFFECTS,
  ...ENEMY_EFFECTS,
};

/** Tiles. Sounds fade between the two, and the far one is a little beyond the screen's edge. */
const NEAR = 5;
const FAR = 20;
const MAX_PAN = 0.75;
/** Tiles to the side at which a sound is panned all the way. */
const PAN_DISTANCE = 13;

/** These concern the whole level, wherever they come from. */
const HEARD_EVERYWHERE: ReadonlySet<CueName> = new Set([
  'win',
  'flag-ready',
  'switch-tick',
  'switch-off',
  'boss-defeat',
]);

const IMPACTS: ReadonlySet<CueName> = new Set(['land', 'thud', 'splash', 'zip', 'swing']);
/** Tiles a second. */
const HARDEST_IMPACT = 20;
const SOFTEST_IMPACT_GAIN = 0.3;

/** How a cue sounds from where the listener is, if it is heard at all. */
export function effectOf(cue: Cue, listener: Point): SoundEffect | undefined {
  const patch = patchOf(cue);
  const gain = distanceGain(cue, listener) * impactGain(cue);
  return patch && gain > 0 ? { patch, gain, pan: panOf(cue, listener) } : undefined;
}

export const panOf = ({ x }: Point, listener: Point): number =>
  MAX_PAN * clamp((x - listener.x) / PAN_DISTANCE, -1, 1);

function patchOf({ name, kind, detail }: Cue): SynthPatch | undefined {
  if (name === 'music') return undefined;
  if (name === 'sound') return NAMED_EFFECTS.get(String(detail));
  return VARIANTS[kind]?.[name] ?? CUE_EFFECTS[name];
}

function distanceGain({ name, kind, x, y }: Cue, listener: Point): number {
  if (kind === 'hero' || HEARD_EVERYWHERE.has(name)) return 1;
  const distance = Math.hypot(x - listener.x, y - listener.y);
  return clamp((FAR - distance) / (FAR - NEAR), 0, 1);
}

function impactGain({ name, detail }: Cue): number {
  if (!IMPACTS.has(name) || typeof detail !== 'number' || detail === 0) return 1;
  return clamp(Math.abs(detail) / HARDEST_IMPACT, SOFTEST_IMPACT_GAIN, 1);
}
