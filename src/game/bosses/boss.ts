// A boss is an enemy that changes its behaviours as it goes. Each phase is a list of moves, and each
// move lends it the shared behaviours that it needs (routine.ts). Stomping it while it is stunned
// starts the next phase (damage.ts).
//
//   wait → roar → idle → warn → attack → idle … → stun → hurt → roar → …
//
// One that has a stage for each phase goes hurt → leave → wait instead (stages.ts).

import { component, trait, type Component } from '../../ecs/component.ts';
import type { Entity } from '../../ecs/entity.ts';
import { event } from '../../ecs/event.ts';
import { optional, query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import type { Box } from '../../physics/box.ts';
import { nearestHero } from '../hero/hero.ts';
import { Motion } from '../motion.ts';
import { Hitbox, State } from '../thing.ts';
import { Arena } from './arena.ts';

interface Boss {
  /** Taken so far, and so the index of its phase. A death does not undo them. */
  hits: number;
  /** Its place in the phase's moves, and the name of that move. */
  moveIndex: number;
  move: string;
  /** It has begun that move's attack. */
  isAttacking: boolean;
}

export const Boss = component<Boss>('Boss', {
  hits: 0,
  moveIndex: 0,
  move: '',
  isAttacking: false,
});

export interface BossMove {
  /** Its look warns of each move in a different way. */
  readonly name: string;
  /** The move is passed over unless this holds. */
  readonly when?: (world: World, boss: BossRow) => boolean;
  /** The behaviours that it has for this move alone. */
  readonly behaviours?: (boss: BossRow) => Component[];
  /** How long the attack lasts, if no behaviour ends it. */
  readonly ticks?: number;
  /** The boss is stunned after it. */
  readonly exhausts?: boolean;
  /** At the start of the warning, at the start of the attack, and at its end. */
  readonly onWarn?: BossAction;
  readonly onAttack?: BossAction;
  readonly onEnd?: BossAction;
}

interface BossPhase {
  readonly restTicks: number;
  readonly warnTicks: number;
  readonly stunTicks: number;
  /** Made in order, over and over. */
  readonly moves: readonly BossMove[];
}

export type Phases = readonly [BossPhase, ...BossPhase[]];

export interface Plan {
  readonly phases: Phases;
  readonly home: Readonly<Hitbox>;
  /** It attacks a hero that it cannot see. */
  readonly seesThroughWalls?: boolean;
  /** States in which it does no harm, besides those in which no boss does. */
  readonly harmlessIn?: readonly string[];
}

export const Plan = trait<Plan>('Plan');

/** It has taken a hit, which its `hits` now counts. */
export const BossHit = event('BossHit');

export const Bosses = query({
  boss: Boss,
  plan: Plan,
  arena: Arena,
  box: Hitbox,
  state: State,
  motion: optional(Motion),
});

export interface BossRow {
  readonly entity: Entity;
  readonly boss: Boss;
  readonly plan: Plan;
  readonly arena: Arena;
  readonly box: Hitbox;
  readonly state: State;
  readonly motion: Motion | undefined;
}

export type BossAction = (world: World, boss: BossRow) => void;

export const findBoss = (world: World, wanted: Entity): BossRow | undefined =>
  world.queryAwake(Bosses).find(({ entity }) => entity === wanted);

export const phaseOf = ({ boss, plan }: BossRow): BossPhase =>
  plan.phases[boss.hits] ?? plan.phases[0];

export const moveOf = (row: BossRow): BossMove | undefined =>
  phaseOf(row).moves[row.boss.moveIndex];

/** The hero that a boss goes for. */
export const targetOf = (world: World, { box }: BossRow): Readonly<Box> =>
  nearestHero(world, box).box;
