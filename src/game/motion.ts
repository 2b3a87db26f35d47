import { component, tag } from '../ecs/component.ts';
import { NO_ENTITY, type Entity } from '../ecs/entity.ts';
import { event } from '../ecs/event.ts';
import { query } from '../ecs/query.ts';
import type { World } from '../ecs/world.ts';
import { hugGround, moveX, moveY, stepFor } from '../physics/move.ts';
import { SWEEP_SETTINGS, type Passing } from '../physics/space.ts';
import type { Hit } from '../physics/sweep.ts';
import { Cell } from '../physics/terrain.ts';
import { DT } from '../physics/time.ts';
import { CurrentLevel } from './current-level.ts';
import { Hitbox } from './thing.ts';
import { tuning } from './versioned.ts';

export const SweepTuning = tuning('sweep', SWEEP_SETTINGS);

/** Holds plates down, bounces off springs and cracks crumbling blocks. */
export const Heavy = tag('Heavy');

export const Weights = query({ box: Hitbox }, { with: [Heavy] });

export interface Motion {
  /** Tiles a second, relative to the ground. */
  vx: number;
  vy: number;
  /** The speed of the ground last stood on. It stays with whoever leaves it, until they land. */
  platformVx: number;
  platformVy: number;
  grounded: boolean;
  /** What is underfoot: `NO_ENTITY` for terrain, or in the air. */
  ground: Entity;
  /** Its fall over its run, so positive when it goes down to the right. */
  slope: number;
  onIce: boolean;
}

/** For the hero and for enemies on foot: swept through the level, never simulated by Matter. */
export const Motion = component<Motion>(
  'Motion',
  {
    vx: 0,
    vy: 0,
    platformVx: 0,
    platformVy: 0,
    grounded: false,
    ground: NO_ENTITY,
    slope: 0,
    onIce: false,
  },
  { requires: () => [Hitbox(), Heavy()] },
);

export interface Character {
  readonly entity: Entity;
  readonly box: Hitbox;
  readonly motion: Motion;
}

export const Landed = event<{ entity: Entity; speed: number }>('Landed');
/** The same landing, sent to what was landed on. */
export const LandedOn = event<{ entity: Entity; x: number; speed: number }>('LandedOn');
/** Thrown upwards by something else, such as a spring. */
export const Launched = event('Launched');

export function standOn(motion: Motion, floor: Hit | undefined): void {
  motion.grounded = floor !== undefined;
  motion.ground = floor?.entity ?? NO_ENTITY;
  motion.slope = floor?.slope ?? 0;
  motion.onIce = floor?.cell === Cell.Ice;
}

export function takeOff(motion: Motion, speed: number): void {
  motion.vy = -speed;
  standOn(motion, undefined);
}

export function launch(world: World, entity: Entity, motion: Motion, speed: number): void {
  takeOff(motion, speed);
  world.emit(Launched, { entity });
}

/** Moves a character by a tick of its speed, across and then up or down. Returns the wall it met. */
export function travel(world: World, character: Character, passing?: Passing): Hit | undefined {
  const { entity, box, motion } = character;
  const { space } = world.resource(CurrentLevel);
  const { grounded, vy } = motion;

  const dx = (grounded ? motion.vx : motion.vx + motion.platformVx) * DT;
  const wall = moveX(space, box, dx, passing);
  if (wall) motion.vx = motion.platformVx = 0;

  const hugged =
    grounded && vy >= 0 && !passing ? hugGround(space, box, stepFor(space, dx)) : undefined;
  const stop = hugged ?? moveY(space, box, vy * DT, passing);
  if (stop) motion.vy = 0;
  standOn(motion, vy >= 0 ? stop : undefined);

  if (motion.grounded && !grounded) {
    motion.platformVx = motion.platformVy = 0;
    world.emit(Landed, { entity, speed: vy });
    world.emit(LandedOn, { entity: motion.ground, x: box.x, speed: vy });
  }
  return wall;
}
