import { component, tag, trait, type AnyComponentType } from '../../ecs/component.ts';
import { NO_ENTITY, type Entity } from '../../ecs/entity.ts';
import { event } from '../../ecs/event.ts';
import { optional, query, type RowOf } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import type { Point } from '../../level/level.ts';
import { length } from '../../physics/math.ts';
import { Assisted, NO_ASSISTS } from '../assists.ts';
import { PlayerInput } from '../buttons.ts';
import type { CueName } from '../cues.ts';
import { emitCue } from '../emit-cue.ts';
import { Motion } from '../motion.ts';
import type { KeyColour } from '../objects/key-colours.ts';
import { Progress } from '../progress.ts';
import { Hitbox, State } from '../thing.ts';

export const HERO_WIDTH = 0.62;
export const HERO_HEIGHT = 0.9;

/** Whose hero it is, counted from 0. */
export const Player = trait<{ index: number }>('Player');

/** Kept through death. Two heroes always have the same keys. */
export const Inventory = component('Inventory', { keys: [] as readonly KeyColour[] });

export const Hero = component(
  'Hero',
  {
    /** The state that it is in: see moves/move.ts. */
    move: 'run',
    /** What it was last moved by. A dash through water leaves it wet. */
    medium: 'air' as 'air' | 'water' | 'wind',
    /** Ticks left in which a jump counts as made from the ground. */
    coyote: 0,
    /** That ground. */
    footing: NO_ENTITY,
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
    /** Ticks left in which a wall jump limits steering back to that wall. */
    wallJumpLockout: 0,
    /** Ticks until a ceiling can be bonked again. */
    bonkRest: 0,
    /** Where its feet were before this tick's move. */
    lastY: 0,
  },
  {
    requires: () => [
      Motion(),
      State(),
      PlayerInput(),
      Inventory(),
      Player({ index: 0 }),
      Assisted(NO_ASSISTS),
    ],
  },
);

/** Out of play: `dead`, `float`ing back to the other hero, or `away` with its player. */
export const Dead = trait<{ gaveUp: boolean }>('Dead');

/** The hero has a footing, or has bounced: what is spent in the air comes back. */
export const Refreshed = event('Refreshed');
/** The hero has jumped or bounced. */
export const Leapt = event('Leapt');
/** The hero is back from the dead, and has been put in its place. */
export const Respawned = event('Respawned');

export interface HeadBump {
  readonly entity: Entity;
  readonly hero: Entity;
}

/** Sent to a solid just before a rising hero's head meets it. */
export const HeadBumped = event<HeadBump>('HeadBumped');

/** The hero has picked up a power, perhaps one that it had. */
export const PoweredUp = event<{ entity: Entity; power: AnyComponentType }>('PoweredUp');

export const HighJump = tag('HighJump');
export const DoubleJump = tag('DoubleJump');

const HERO = {
  hero: Hero,
  player: Player,
  input: PlayerInput,
  assists: Assisted,
  inventory: Inventory,
  box: Hitbox,
  motion: Motion,
  state: State,
  dead: optional(Dead),
};

/** A level that is being edited may have none. */
export const Heroes = query(HERO);
const LivingHeroes = query(HERO, { without: [Dead] });

export type HeroRow = RowOf<typeof Heroes>;

const NO_HEROES: readonly HeroRow[] = [];

/** The heroes who can act and be harmed: none once the level is won. */
export const activeHeroes = (world: World): readonly HeroRow[] =>
  world.resource(Progress).won ? NO_HEROES : world.queryAwake(LivingHeroes);

export function findHero(world: World, entity: Entity): HeroRow | undefined {
  for (const row of world.queryAwake(Heroes)) if (row.entity === entity) return row;
  return undefined;
}

/** For what follows one player, such as a camera, a trace or the solver. */
export function heroOf(world: World, player = 0): HeroRow {
  for (const row of world.queryAwake(Heroes)) if (row.player.index === player) return row;
  throw new Error(`The world has no hero for player ${player + 1}.`);
}

/** The nearest living hero or, while all are down, the first. */
export function nearestHero(world: World, { x, y }: Point): HeroRow {
  let [nearest, least] = [undefined as HeroRow | undefined, Infinity];
  for (const row of world.queryAwake(LivingHeroes)) {
    const distance = length(row.box.x - x, row.box.y - y);
    if (distance < least) [nearest, least] = [row, distance];
  }
  return nearest ?? heroOf(world);
}

/** A cue about the whole level. It is placed at a hero, so that it is never out of earshot. */
export const emitLevelCue = (world: World, name: CueName): void =>
  emitCue(world, name, heroOf(world).entity);
