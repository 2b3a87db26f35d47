import { component, tag } from '../../ecs/component.ts';
import { optional, query, type RowOf } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import type { Space } from '../../physics/space.ts';
import type { Buttons } from '../buttons.ts';
import { Motion } from '../motion.ts';
import { Hitbox, State } from '../thing.ts';
import type { Tuning } from '../tuning.ts';

export const HERO_WIDTH = 0.62;
export const HERO_HEIGHT = 0.9;

export const Hero = component(
  'Hero',
  {
    /** Ticks left in which a jump counts as made from the ground. */
    coyote: 0,
    /** Ticks left in which a press of jump, or of dash, still waits to be used. */
    jumpBuffer: 0,
    dashBuffer: 0,
    /** Rising from a jump that letting go would cut short, */
    jumping: false,
    /** though not for this many ticks yet. */
    minJumpTicks: 0,
    /** Jump was pressed under water and is still held, so the surface is leapt from. */
    stroking: false,
    airJumpsUsed: 0,
    /** The side that the wall last jumped from was on: -1 or 1. */
    kickedWall: 0,
    /** Ticks left of a wall jump. It shies from that wall: pushed off at first, then slow to return. */
    wallJumpLockout: 0,
    medium: 'air' as 'air' | 'ladder' | 'water' | 'wind',
    /** Where its feet were before this tick's move. */
    lastY: 0,
  },
  () => [Motion(), State()],
);

export const Dead = tag('Dead');

export const HighJump = tag('HighJump');
export const DoubleJump = tag('DoubleJump');
export const Dash = component('Dash', {
  ready: true,
  /** Left of the dash under way, and then of the rest that follows it. */
  ticks: 0,
  rest: 0,
  /** Its direction, one tile long. */
  dx: 0,
  dy: 0,
});

/** One row, or none in a level that is being edited. */
export const Heroes = query({
  hero: Hero,
  box: Hitbox,
  motion: Motion,
  state: State,
  dash: optional(Dash),
  dead: optional(Dead),
});

export type HeroRow = RowOf<typeof Heroes>;

export function theHero(world: World): HeroRow {
  const row = world.queryAwake(Heroes)[0];
  if (!row) throw new Error('The world has no hero.');
  return row;
}

/** All that the stages of one tick's movement share. */
export interface HeroContext extends HeroRow {
  readonly world: World;
  readonly space: Space;
  readonly tuning: Tuning;
  readonly held: Buttons;
  /** The direction held: -1, 0 or 1. */
  readonly steerX: number;
  readonly steerY: number;
}
