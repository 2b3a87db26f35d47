import type { Entity } from '../ecs/entity.ts';
import { event } from '../ecs/event.ts';

/** Everything the simulation announces. The view and the audio decide what each looks and sounds like. */
export type CueName =
  // The hero
  | 'start'
  | 'jump'
  | 'double-jump'
  | 'wall-jump'
  | 'land'
  | 'skid'
  | 'bonk'
  | 'drop'
  | 'dash'
  | 'refill'
  | 'climb'
  | 'swim'
  | 'push'
  | 'lose'
  | 'respawn'
  | 'win'
  // Two heroes
  | 'float'
  | 'rejoin'
  | 'boost'
  // The pennant
  | 'throw'
  | 'stick'
  | 'glance'
  | 'plant'
  | 'recall'
  | 'catch'
  | 'twang'
  | 'sail'
  | 'knock'
  // Objects
  | 'coin'
  | 'gem'
  | 'key'
  | 'power-up'
  | 'checkpoint'
  | 'sign'
  | 'switch'
  | 'switch-tick'
  | 'switch-off'
  | 'plate'
  | 'plate-off'
  | 'flag-ready'
  | 'flag-furled'
  | 'spring'
  | 'sound'
  | 'music'
  // Terrain and bodies
  | 'gate-open'
  | 'gate-close'
  | 'door'
  | 'locked'
  | 'crack'
  | 'crumble'
  | 'reappear'
  | 'beat-warn'
  | 'beat'
  | 'splash'
  | 'updraft'
  | 'gust'
  | 'smash'
  | 'belt-reverse'
  | 'sizzle'
  | 'rumble'
  | 'erupt'
  | 'mover-turn'
  | 'thud'
  | 'creak'
  // Machines
  | 'motor-start'
  | 'motor-stop'
  | 'jam'
  | 'hook'
  | 'zip'
  | 'grab'
  | 'swing'
  | 'load'
  | 'ratchet'
  | 'blast'
  | 'warp'
  // Enemies
  | 'warn'
  | 'attack'
  | 'stun'
  | 'stomp'
  | 'defeat'
  | 'shot-pop'
  | 'rebound'
  | 'kick'
  | 'slam'
  | 'explode'
  | 'puff'
  | 'mount'
  | 'steal'
  | 'tug'
  | 'boss-roar'
  | 'boss-slam'
  | 'boss-call'
  | 'boss-stun'
  | 'boss-hit'
  | 'boss-defeat';

export interface Cue {
  readonly name: CueName;
  /** Who it happened to. The entity may be gone by the time the cue is read. */
  readonly entity: Entity;
  /** That entity's kind, such as `charger`. The hero's is `hero`. */
  readonly kind: string;
  /** Its middle and its feet, in tiles. */
  readonly x: number;
  readonly y: number;
  /** A speed in tiles a second (`jump`, `land`, `thud`, `splash`), or a name (`sound`, `music`). */
  readonly detail: number | string;
}

export const Cued = event<Cue>('Cued');
