// What the states share in which a machine has hold of the hero. The machine's own system starts
// each with `grab`, so that they cost nothing in a level without it.

import { component, type ValueOf } from '../../../ecs/component.ts';
import { NO_ENTITY, type Entity } from '../../../ecs/entity.ts';
import type { World } from '../../../ecs/world.ts';
import type { Point } from '../../../level/level.ts';
import { clamp, length } from '../../../physics/math.ts';
import { DT } from '../../../physics/time.ts';
import { Button } from '../../buttons.ts';
import { standOn, takeOff } from '../../motion.ts';
import { Progress } from '../../progress.ts';
import { tuning } from '../../versioned.ts';
import type { HeroRow } from '../hero.ts';
import { refresh } from '../jump.ts';
import type { HeroContext } from './move.ts';

export const GripTuning = tuning('grip', {
  /** Tiles from the feet up to the hands. */
  handHeight: 1,
  /** Share of the way to its hold that a newly caught hero is drawn in each tick. */
  pull: 0.4,
  /** Tiles. A hero that something keeps this far from its hold lets go. */
  maxLag: 1.4,
});

/** What the hero holds, or held last. */
export const Grip = component('Grip', {
  held: NO_ENTITY,
  /** The last tick in which it did. */
  tick: 0,
  /** Tiles along it, and tiles a second. */
  along: 0,
  speed: 0,
  /** Tiles that were left to go in the last tick, while it is being reeled in. */
  gap: 0,
  /** Where the hero's feet belong. */
  x: 0,
  y: 0,
});

export type Grip = ValueOf<typeof Grip>;

const HOLDS = ['barrel', 'swing', 'zip', 'reel'] as const;
type GripKind = (typeof HOLDS)[number];

export const isHeld = ({ hero }: HeroRow): boolean => HOLDS.includes(hero.move as GripKind);

/** In the air with empty hands, and not asking to fall past. */
export const canCatchHold = (row: HeroRow): boolean =>
  !isHeld(row) &&
  !row.motion.grounded &&
  row.hero.move !== 'climb' &&
  !(row.input.held & Button.Down);

export const gripOf = ({ world, entity }: HeroContext): Grip => world.require(entity, Grip);

export const handsOf = (world: World, { box }: HeroRow): Point => ({
  x: box.x,
  y: box.y - world.resource(GripTuning).handHeight,
});

export function ticksSinceHeld(world: World, hero: Entity, thing: Entity): number {
  const grip = world.read(hero, Grip);
  return grip?.held === thing ? world.resource(Progress).tick - grip.tick : Infinity;
}

export function grab(world: World, row: HeroRow, move: GripKind, grip: Partial<Grip>): void {
  const { entity, hero, box, motion } = row;
  world.add(entity, Grip({ tick: world.resource(Progress).tick, x: box.x, y: box.y, ...grip }));
  Object.assign(hero, { move, medium: 'air', jumping: false, jumpBuffer: 0 });
  motion.platformVx = motion.platformVy = 0;
  standOn(motion, undefined);
  refresh(world, row);
}

/** Where the feet of a hero belong whose hands are at a point. */
export const hangingFrom = (world: World, { x, y }: Point): Point => ({
  x,
  y: y + world.resource(GripTuning).handHeight,
});

/** Moves the hero's hold, and the hero with it. That is done by velocity, so that walls still stop it. */
export function carryTo(
  context: HeroContext,
  { x, y }: Point,
  pull = context.world.resource(GripTuning).pull,
): void {
  const { world, box, motion } = context;
  const grip = gripOf(context);
  motion.vx = (x - grip.x + (grip.x - box.x) * pull) / DT;
  takeOff(motion, -(y - grip.y + (grip.y - box.y) * pull) / DT);
  Object.assign(grip, { x, y, tick: world.resource(Progress).tick });
}

export function keepsUp(context: HeroContext): boolean {
  const { world, box } = context;
  const { x, y } = gripOf(context);
  return length(x - box.x, y - box.y) < world.resource(GripTuning).maxLag;
}

/** Lets go at a speed. What is beyond running is kept until the hero lands, as a platform's speed is. */
export function fling({ motion, tuning }: HeroContext, vx: number, vy: number): void {
  motion.vx = clamp(vx, -tuning.runSpeed, tuning.runSpeed);
  motion.platformVx = vx - motion.vx;
  motion.vy = vy;
}
