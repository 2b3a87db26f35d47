import type { EntityEvent } from '../../ecs/event.ts';
import type { World } from '../../ecs/world.ts';
import { overlaps } from '../../physics/box.ts';
import { emitCue } from '../emit-cue.ts';
import { Hurts, Stompable, Struck } from '../enemies/behaviours/combat.ts';
import { stowProjectilesOf } from '../enemies/behaviours/projectiles.ts';
import { theHero } from '../hero/hero.ts';
import { Respawning } from '../hero/life.ts';
import { Motion } from '../motion.ts';
import type { Feature } from '../phases.ts';
import { Boss, Bosses, findBoss, type BossRow } from './boss.ts';
import { interrupt } from './routine.ts';

/** Tiles. A boss that comes round stays harmless until the hero is this far clear of it. */
const ELBOW_ROOM = 0.6;

/** Between phases it can neither harm nor be harmed. */
const isInTruce = ({ state }: BossRow): boolean => state.name === 'hurt' || state.name === 'roar';

export const isDangerous = (row: BossRow): boolean => !isInTruce(row) && row.state.name !== 'stun';

function guard(world: World, row: BossRow): void {
  const { entity, box, state } = row;
  if (state.name !== 'stun') world.remove(entity, Stompable);
  else if (!world.has(entity, Stompable)) world.add(entity, Stompable());

  if (!isDangerous(row)) world.remove(entity, Hurts);
  else if (!world.has(entity, Hurts) && !overlaps(theHero(world).box, box, ELBOW_ROOM)) {
    world.add(entity, Hurts());
  }
}

function guardBosses(world: World): void {
  for (const row of world.queryAwake(Bosses)) guard(world, row);
}

function wound(world: World, { entity }: EntityEvent): void {
  const row = findBoss(world, entity);
  if (!row || isInTruce(row)) return;
  interrupt(world, row, 'hurt');
  guard(world, row);
  stowProjectilesOf(world, entity);
  const isBeaten = ++row.boss.hits === row.plan.phases.length;
  emitCue(world, isBeaten ? 'boss-defeat' : 'boss-hit', entity);
  if (isBeaten) world.despawn(entity);
}

function sendHome(world: World): void {
  for (const { entity } of world.queryAll(Bosses)) world.setAsleep(entity, false);
  for (const row of world.queryAwake(Bosses)) {
    interrupt(world, row, 'wait');
    stowProjectilesOf(world, row.entity);
    Object.assign(row.box, row.plan.home);
    row.state.facing = -1;
    if (row.motion) world.add(row.entity, Motion());
  }
}

export const wounds: Feature = (world, schedule) => {
  schedule.add('zones', guardBosses);
  world.observeOn(Boss, Struck, wound);
  world.observe(Respawning, sendHome);
};
