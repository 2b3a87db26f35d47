import type { Component } from '../../ecs/component.ts';
import type { Box } from '../../physics/box.ts';
import { toTicks } from '../../physics/time.ts';
import type { Place, Surroundings } from '../blueprint.ts';
import { Charges } from '../enemies/behaviours/charges.ts';
import { Enemy, Hurts } from '../enemies/behaviours/combat.ts';
import { GoalCondition } from '../objects/flag.ts';
import { face, Hitbox, State } from '../thing.ts';
import { Arena, arenaAround, centreOf } from './arena.ts';
import { Boss, Plan, type BossAction, type BossMove, type Phases } from './boss.ts';
import { TakesDamage } from './damage.ts';
import { FollowsRoutine } from './routine.ts';
import { Staged, type Stages } from './stages.ts';
import { rain } from './telegraphs.ts';

/** Tiles. With less room than this in front of it, a boss turns round before it attacks. */
const RUN_UP = 3;

/** What every boss is made of. */
const commonComponents = (plan: Plan, arena: Arena): Component[] => [
  Boss(),
  Plan(plan),
  Arena(arena),
  Hitbox(plan.home),
  State({ name: 'wait', facing: -1 }),
  FollowsRoutine(),
  TakesDamage(),
  Enemy(),
  Hurts(),
  GoalCondition(),
];

/** A boss that is fought in the one arena round its cell. */
export const bossComponents = (
  place: Place,
  surroundings: Surroundings,
  home: Box,
  phases: Phases,
): Component[] => commonComponents({ phases, home }, arenaAround(place, surroundings));

/** A boss that moves on to its next stage after each hit. */
export const stagedBossComponents = (stages: Stages, plan: Omit<Plan, 'home'>): Component[] => [
  ...commonComponents({ ...plan, home: stages[0].home, seesThroughWalls: true }, stages[0].arena),
  Staged({ stages }),
];

export const faceOpenGround: BossAction = (_, { arena, box, state }) => {
  const room = state.facing > 0 ? arena.right - box.x : box.x - arena.left;
  if (room < RUN_UP) face(state, centreOf(arena) - box.x);
};

/** Charges to the arena's wall, or as far as that would be. */
export const rush = (name: string, speed: number, onEnd?: BossAction): BossMove => ({
  name,
  behaviours: ({ arena }) => [
    Charges({ speed, maxTicks: toTicks((arena.right - arena.left) / speed), stunTicks: Infinity }),
  ],
  onWarn: faceOpenGround,
  onEnd,
});

export const LIGHTNING = { kind: 'lightning', warnTicks: 50, flashes: true };

/** Lightning, at these distances from the hero. */
export const storm = (offsets: number[]): BossMove => ({
  name: 'storm',
  ticks: LIGHTNING.warnTicks + 16,
  onAttack: rain(LIGHTNING, offsets),
});

export const exhausting = (move: BossMove): BossMove => ({ ...move, exhausts: true });
