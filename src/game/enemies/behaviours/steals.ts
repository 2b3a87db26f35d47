//   idle → warn → attack → flee ⇄ taunt, cower → stun, when it is caught

import { component, trait } from '../../../ecs/component.ts';
import type { Entity } from '../../../ecs/entity.ts';
import { query, type RowOf } from '../../../ecs/query.ts';
import { on, type World } from '../../../ecs/world.ts';
import { middleOf, overlaps } from '../../../physics/box.ts';
import { CurrentLevel } from '../../current-level.ts';
import { emitCue } from '../../emit-cue.ts';
import { nearestHero } from '../../hero/hero.ts';
import { gravityOf, HeroTuning } from '../../hero/tuning.ts';
import { Motion } from '../../motion.ts';
import { PennantHit } from '../../pennant/hit.ts';
import { lodge } from '../../pennant/lodging.ts';
import {
  findPennant,
  isLodged,
  Pennant,
  Pennants,
  release,
  sendBack,
  type PennantRow,
} from '../../pennant/state.ts';
import { excludes } from '../../spawning.ts';
import { enter, face, Hitbox, State } from '../../thing.ts';
import { tuning } from '../../versioned.ts';
import { attack, warn } from './attacks.ts';
import { Hurts } from './combat.ts';
import { isLowWall, isUnsafeAhead, isWallAhead, jumpTo, OnFoot } from './on-foot.ts';
import { rest, restStateOf } from './rest.ts';
import { canSee, heroTouching } from './sight.ts';
import { stunEnemy, Stunnable, Stunned } from './stun.ts';

export const StealTuning = tuning('steal', {
  restTicks: 50,
  warnTicks: 30,
  dashTicks: 60,
  dashSpeed: 10,
  /** Tiles above or below its own middle at which it notices a pennant. */
  sightHeight: 1.5,
  /** Tiles from which it snatches one. */
  reach: 0.2,
  /** It cannot be caught this soon after a theft. */
  headStartTicks: 30,
  /** Tiles. This far ahead, it stops to gloat. */
  lead: 7,
  /** Tiles. It jumps walls lower than this, and gaps that such a jump will cross. */
  jumpHeight: 2.4,
});

interface Theft {
  readonly range: number;
  /** As it flees, in tiles a second. */
  readonly speed: number;
  /** How long it can keep hold. */
  readonly holdTicks: number;
}

/** Snatches a pennant from the hand, the ground or the air, and runs until a hero touches it. */
export const Steals = trait<Theft>('Steals', {
  requires: () => [OnFoot(), State({ facing: -1 })],
  systems: [steal],
  observers: [
    on(PennantHit, catchPennant),
    excludes(Stunnable, 'it catches what is thrown at it'),
    excludes(Hurts, 'it is caught by touching it'),
  ],
});

/** On the pennant, which never sleeps, so that it comes back whatever becomes of the thief. */
const Stolen = component('Stolen', { ticks: 0, holdTicks: 0 }, { systems: [freeStolenPennants] });

const Thieves = query(
  { theft: Steals, box: Hitbox, motion: Motion, state: State },
  { without: [Stunned] },
);
const StolenPennants = query({ stolen: Stolen, pennant: Pennant, box: Hitbox, state: State });

type Thief = RowOf<typeof Thieves>;

const lootOf = (world: World, thief: Entity): RowOf<typeof StolenPennants> | undefined =>
  world.queryAwake(StolenPennants).find(({ pennant }) => pennant.anchor === thief);

function snatch(world: World, thief: Entity, row: PennantRow): void {
  const { x, y } = world.require(thief, Hitbox);
  release(world, row, 'stolen');
  lodge(world, row, thief, 'stolen');
  Object.assign(row.box, { x, y });
  world.add(row.entity, Stolen({ holdTicks: world.require(thief, Steals).holdTicks }));
  enter(world.write(thief, State), 'flee');
  emitCue(world, 'steal', thief);
}

function catchPennant(world: World, { entity, pennant, way }: PennantHit): void {
  const row = findPennant(world, pennant);
  if (!row || world.has(entity, Stunned) || lootOf(world, entity)) return;
  const owner = world.require(row.pennant.owner, Hitbox);
  face(world.require(entity, State), world.require(entity, Hitbox).x - owner.x || way);
  snatch(world, entity, row);
}

export function steal(world: World): void {
  for (const thief of world.queryAwake(Thieves)) {
    const loot = lootOf(world, thief.entity);
    if (loot) flee(world, thief, loot);
    else prowl(world, thief);
  }
}

function prowl(world: World, { entity, theft, box, motion, state }: Thief): void {
  const { restTicks, warnTicks, dashTicks, dashSpeed, sightHeight, reach } =
    world.resource(StealTuning);
  const prize = world
    .queryAwake(Pennants)
    .find(
      (row) =>
        (row.state.name === 'carried' || isLodged(row)) &&
        world.read(row.pennant.owner, State)?.name !== 'away' &&
        Math.abs(row.box.x - box.x) <= theft.range &&
        Math.abs(middleOf(row.box) - middleOf(box)) <= sightHeight &&
        canSee(world, box, row.box),
    );
  if (motion.grounded) motion.vx = 0;
  if (state.name === 'warn') {
    if (state.ticks >= warnTicks) attack(world, entity);
  } else if (state.name === 'attack') {
    if (prize && overlaps(box, prize.box, reach)) snatch(world, entity, prize);
    else if (state.ticks >= dashTicks || isUnsafeAhead(world, box, state.facing))
      rest(world, entity);
    else motion.vx = state.facing * dashSpeed;
  } else if (state.name !== restStateOf(world, entity)) rest(world, entity);
  else if (prize && state.ticks >= restTicks) {
    face(state, prize.box.x - box.x);
    warn(world, entity);
  }
}

function flee(world: World, thief: Thief, loot: RowOf<typeof StolenPennants>): void {
  const { entity, theft, box, motion, state } = thief;
  const { headStartTicks, lead, jumpHeight } = world.resource(StealTuning);
  const hasHeadStart = loot.stolen.ticks < headStartTicks;
  if (!hasHeadStart && heroTouching(world, box)) {
    sendBack(world, loot);
    return stunEnemy(world, thief);
  }
  if (motion.grounded) {
    const away = box.x - nearestHero(world, box).box.x;
    if (!hasHeadStart) face(state, away);
    const isBlocked = isWallAhead(world, box, state.facing);
    const isStopped = isBlocked || isUnsafeAhead(world, box, state.facing);
    const canJump =
      isStopped &&
      (isBlocked ? isLowWall(world, box, state.facing, jumpHeight) : hasLanding(world, thief));
    const isSafe = Math.abs(away) > lead + (state.name === 'flee' ? 1 : 0);
    if (isSafe && state.name !== 'taunt') emitCue(world, 'warn', entity);
    enter(state, isSafe ? 'taunt' : isStopped && !canJump ? 'cower' : 'flee');
    if (state.name === 'flee' && canJump) jumpTo(world, motion, jumpHeight);
  }
  motion.vx = state.name === 'flee' ? state.facing * theft.speed : 0;
}

/** Whether a jump from here would come down on firm ground at about this height. */
function hasLanding(world: World, { theft, box, state }: Thief): boolean {
  const { jumpHeight } = world.resource(StealTuning);
  const seconds = 2 * Math.sqrt((2 * jumpHeight) / gravityOf(world.resource(HeroTuning)));
  const landing = { ...box, x: box.x + state.facing * theft.speed * seconds, width: 0 };
  const { space } = world.resource(CurrentLevel);
  const hasRoom = space.fits({ ...landing, width: box.width }) && !space.sweepY(box, -jumpHeight);
  return hasRoom && !isUnsafeAhead(world, landing, state.facing);
}

export function freeStolenPennants(world: World): void {
  for (const row of world.queryAwake(StolenPennants)) {
    const { entity, stolen, pennant, state } = row;
    if (state.name === 'stolen' && ++stolen.ticks >= stolen.holdTicks) {
      // The thief may have been crushed earlier in this tick.
      if (world.has(pennant.anchor, Steals)) stunEnemy(world, { entity: pennant.anchor });
      sendBack(world, row);
    }
    if (state.name !== 'stolen') world.remove(entity, Stolen);
  }
}
