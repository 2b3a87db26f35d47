import { toTicks } from '../../physics/time.ts';
import { attacking } from '../enemies/behaviours/attacks.ts';
import { Charges } from '../enemies/behaviours/charges.ts';
import { combat } from '../enemies/behaviours/combat.ts';
import { shooting } from '../enemies/behaviours/shoots.ts';
import type { Feature } from '../phases.ts';
import { face } from '../thing.ts';
import { centreOf } from './arena.ts';
import type { BossAction, Move } from './boss.ts';
import { telegraphs } from './telegraphs.ts';
import { routines } from './routine.ts';
import { wounds } from './damage.ts';

/** Tiles. With less room than this in front of it, a boss turns round before it attacks. */
const RUN_UP = 3;

/** The features of a boss whose moves lend these behaviours. */
export const bossFeatures = (...behaviours: Feature[]): Feature[] => [
  ...[attacking, shooting, combat, ...behaviours],
  ...[routines, wounds, telegraphs],
];

export const faceOpenGround: BossAction = (_, { arena, box, state }) => {
  const room = state.facing > 0 ? arena.right - box.x : box.x - arena.left;
  if (room < RUN_UP) face(state, centreOf(arena) - box.x);
};

/** Charges to the arena's wall, or as far as that would be. */
export const rush = (name: string, speed: number, onEnd?: BossAction): Move => ({
  name,
  lends: ({ arena }) => [
    Charges({ speed, maxTicks: toTicks((arena.right - arena.left) / speed), stunTicks: Infinity }),
  ],
  onWarn: faceOpenGround,
  onEnd,
});

export const exhausting = (move: Move): Move => ({ ...move, exhausts: true });
