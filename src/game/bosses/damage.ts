import { tag } from '../../ecs/component.ts';
import type { EntityEvent } from '../../ecs/event.ts';
import { on, type World } from '../../ecs/world.ts';
import { overlaps, type Box } from '../../physics/box.ts';
import { emitCue } from '../emit-cue.ts';
import { Hurts, Stompable, Struck } from '../enemies/behaviours/combat.ts';
import { stowProjectilesOf } from '../enemies/behaviours/projectiles.ts';
import { Heroes } from '../hero/hero.ts';
import { Motion } from '../motion.ts';
import { glance } from '../pennant/flight.ts';
import { PennantHit, Soft } from '../pennant/hit.ts';
import { findPennant } from '../pennant/state.ts';
import { Resetting } from '../reset.ts';
import { Bosses, findBoss, BossHit, type BossRow } from './boss.ts';
import { BossTuning, interrupt } from './routine.ts';

export const TakesDamage = tag('TakesDamage', {
  systems: [updateBossContacts],
  observers: [on(Struck, takeHit), on(Resetting, sendHome), on(PennantHit, deflectPennant)],
});

/** Between phases it can neither harm nor be harmed. */
const isBetweenPhases = ({ state }: BossRow): boolean =>
  state.name === 'hurt' || state.name === 'leave' || state.name === 'roar';

export const isDangerous = (row: BossRow): boolean =>
  !isBetweenPhases(row) &&
  row.state.name !== 'stun' &&
  !row.plan.harmlessIn?.includes(row.state.name);

function isClearOfHeroes(world: World, box: Readonly<Box>): boolean {
  const { elbowRoom } = world.resource(BossTuning);
  return world.queryAwake(Heroes).every((hero) => !overlaps(hero.box, box, elbowRoom));
}

function updateContact(world: World, row: BossRow): void {
  const { entity, box, state } = row;
  if (state.name !== 'stun') world.remove(entity, Stompable);
  else if (!world.has(entity, Stompable)) world.add(entity, Stompable());

  if (!isDangerous(row)) world.remove(entity, Hurts);
  else if (!world.has(entity, Hurts) && isClearOfHeroes(world, box)) world.add(entity, Hurts());
}

export function updateBossContacts(world: World): void {
  for (const row of world.queryAwake(Bosses)) updateContact(world, row);
}

function takeHit(world: World, { entity }: EntityEvent): void {
  const row = findBoss(world, entity);
  if (!row || isBetweenPhases(row)) return;
  interrupt(world, row, 'hurt');
  updateContact(world, row);
  stowProjectilesOf(world, entity);
  const isBeaten = ++row.boss.hits === row.plan.phases.length;
  emitCue(world, isBeaten ? 'boss-defeat' : 'boss-hit', entity);
  world.emit(BossHit, { entity });
  if (isBeaten) world.despawn(entity);
}

function deflectPennant(world: World, { entity, pennant, isReturning }: PennantHit): void {
  const row = findPennant(world, pennant);
  if (row && !isReturning && !world.has(entity, Soft)) glance(world, row);
}

function sendHome(world: World, { entity }: EntityEvent): void {
  world.setAsleep(entity, false);
  const row = findBoss(world, entity);
  if (!row) return;
  interrupt(world, row, 'wait');
  stowProjectilesOf(world, entity);
  Object.assign(row.box, row.plan.home);
  row.state.facing = -1;
  if (row.motion) world.add(entity, Motion());
}
