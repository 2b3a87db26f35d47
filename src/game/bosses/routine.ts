import { tag } from '../../ecs/component.ts';
import type { EntityEvent } from '../../ecs/event.ts';
import { on, type World } from '../../ecs/world.ts';
import { emitCue } from '../emit-cue.ts';
import { Attacked, Attacks } from '../enemies/behaviours/attacks.ts';
import { nearestHero } from '../hero/hero.ts';
import { enter, face } from '../thing.ts';
import { tuning } from '../versioned.ts';
import { holdsHero } from './arena.ts';
import { Bosses, findBoss, moveOf, phaseOf, type BossRow } from './boss.ts';
import { Staged } from './stages.ts';

export const BossTuning = tuning('boss', {
  roarTicks: 60,
  hurtTicks: 50,
  /** Tiles. A boss that comes round stays harmless until every hero is this far clear of it. */
  elbowRoom: 0.6,
});

/** Tiles. The arena decides whether it fights, so it may as well see all of it. */
const SIGHT = { range: 24, above: 12, below: 12 };
const BOUNDLESS = { range: 99, above: 99, below: 99, throughWalls: true };

export const FollowsRoutine = tag('FollowsRoutine', {
  systems: [followRoutines],
  observers: [on(Attacked, beginMove)],
});

/** Cancels the current move, and removes the behaviours that came with it. */
export function interrupt(world: World, row: BossRow, state: string): void {
  for (const { type } of moveOf(row)?.behaviours?.(row) ?? []) world.remove(row.entity, type);
  Object.assign(row.boss, { moveIndex: 0, move: '', isAttacking: false });
  enter(row.state, state);
}

export function stun(world: World, row: BossRow): void {
  interrupt(world, row, 'stun');
  emitCue(world, 'boss-stun', row.entity);
}

function prepareMove(world: World, row: BossRow, moveIndex: number): void {
  const { restTicks, warnTicks, moves } = phaseOf(row);
  interrupt(world, row, 'idle');
  const isDue = (_: unknown, skipped: number): boolean =>
    moves[(moveIndex + skipped) % moves.length]?.when?.(world, row) ?? true;
  row.boss.moveIndex = (moveIndex + Math.max(moves.findIndex(isDue), 0)) % moves.length;
  const move = moveOf(row);
  row.boss.move = move?.name ?? '';
  const sight = row.plan.seesThroughWalls ? BOUNDLESS : SIGHT;
  world.add(
    row.entity,
    Attacks({ ...sight, restTicks, warnTicks }),
    ...(move?.behaviours?.(row) ?? []),
  );
}

function roar(world: World, { entity, box, state }: BossRow): void {
  face(state, nearestHero(world, box).box.x - box.x);
  enter(state, 'roar');
  emitCue(world, 'boss-roar', entity);
}

/** A behaviour ends its attack in `idle` or `stun`, but only the move says which the boss is. */
function finishAttackIfOver(world: World, row: BossRow): void {
  const { boss, state } = row;
  const move = moveOf(row);
  const isOver = state.name === 'idle' || state.name === 'stun';
  if (!move || (!isOver && state.ticks < (move.ticks ?? Infinity))) return;
  move.onEnd?.(world, row);
  if (move.exhausts) stun(world, row);
  else prepareMove(world, row, boss.moveIndex + 1);
}

function advanceBetweenAttacks(world: World, row: BossRow): void {
  const { name, ticks } = row.state;
  const { roarTicks, hurtTicks } = world.resource(BossTuning);
  const isStaged = world.has(row.entity, Staged);
  if (name === 'wait' && holdsHero(world, row.arena)) roar(world, row);
  else if (name === 'roar' && ticks >= roarTicks) prepareMove(world, row, 0);
  else if (name === 'idle' && !holdsHero(world, row.arena))
    interrupt(world, row, isStaged ? 'leave' : 'wait');
  else if (name === 'warn' && ticks === 0) moveOf(row)?.onWarn?.(world, row);
  else if (name === 'stun' && ticks >= phaseOf(row).stunTicks) prepareMove(world, row, 0);
  else if (name === 'hurt' && ticks >= hurtTicks) {
    if (isStaged) enter(row.state, 'leave');
    else roar(world, row);
  }
  if (row.motion?.grounded) row.motion.vx = 0;
}

export function followRoutines(world: World): void {
  for (const row of world.queryAwake(Bosses)) {
    if (row.boss.isAttacking) finishAttackIfOver(world, row);
    else advanceBetweenAttacks(world, row);
  }
}

function beginMove(world: World, { entity }: EntityEvent): void {
  const row = findBoss(world, entity);
  if (!row) return;
  row.boss.isAttacking = true;
  moveOf(row)?.onAttack?.(world, row);
}
