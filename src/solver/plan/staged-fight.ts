// How near the next hit is on the cuckoo or the dragon. Each fight is a list of things to bring about,
// and each of them that is still to do counts for more than all the waiting and walking within it.

import type { Entity } from '../../ecs/entity.ts';
import type { World } from '../../ecs/world.ts';
import { centreOf, holdsHero, type Arena } from '../../game/bosses/arena.ts';
import { Boss, findBoss, phaseOf, type BossRow } from '../../game/bosses/boss.ts';
import { armOf, holdsPennant } from '../../game/bosses/cuckoo/arm.ts';
import { cuckoo } from '../../game/bosses/cuckoo/cuckoo.ts';
import { ledgeReached, ledgesOf, OVERHEAD, TIER_HEIGHT } from '../../game/bosses/cuckoo/tower.ts';
import { dragon, Dragon, DragonTuning } from '../../game/bosses/dragon/dragon.ts';
import { thermalsIn } from '../../game/bosses/dragon/heat.ts';
import { Act, summitOf } from '../../game/bosses/dragon/lair.ts';
import { clawOf, isDangling } from '../../game/bosses/dragon/loot.ts';
import { HeroTuning } from '../../game/hero/tuning.ts';
import { isLodged, type PennantRow } from '../../game/pennant/state.ts';
import { Solid } from '../../game/solids.ts';
import { State } from '../../game/thing.ts';
import type { Point } from '../../level/level.ts';
import { topOf, type Box } from '../../physics/box.ts';
import { length } from '../../physics/math.ts';
import { riseAt } from '../guide/reach.ts';
import type { SearchContext, SearchGoal } from '../search/local-search.ts';
import { heuristicsFor } from './subgoal.ts';

/** Ticks that each thing still to do counts for, and each move until the one that is waited for. */
const STEP = 900;
const MOVE = 160;
/** Ticks to cover a tile. */
const PACE = 7;

interface Fight {
  readonly world: World;
  readonly row: BossRow;
  readonly hero: Readonly<Box>;
  /** The y that the hero's feet are going to rise to. */
  readonly apex: number;
  readonly pennant: PennantRow | undefined;
  /** Ticks to a point, by the guide's chart. */
  walkTo(point: Point): number;
}

/** Where the hit is landed in a boss's arena: in one that is climbed, that is at the top. */
export function siteOf(kind: string, arena: Arena, stage: number): Point {
  const x = centreOf(arena);
  if (kind === cuckoo.kind) return { x, y: Math.min(...ledgesOf(arena)) };
  return { x, y: kind === dragon.kind && stage === Act.Shaft ? summitOf(arena) : arena.floor };
}

/** Falls as the boss gets through its moves, to 0 when one of these is under way. */
function waitFor({ row }: Fight, ...wanted: string[]): number {
  const { boss } = row;
  if (boss.isAttacking && wanted.includes(boss.move)) return 0;
  const { moves } = phaseOf(row);
  const ahead = [...moves, ...moves]
    .slice(boss.moveIndex)
    .findIndex(({ name }) => wanted.includes(name));
  return (ahead + 1) * MOVE - ticksIntoMove(row);
}

/** About how far through its move a boss is. Before its first, that is less than 0. */
function ticksIntoMove({ boss, state: { name, ticks } }: BossRow): number {
  if (boss.isAttacking) return 70 + Math.min(ticks, 85);
  if (name === 'warn') return 25 + Math.min(ticks, 45);
  const rested = Math.min(ticks, 25);
  if (name === 'wait' || name === 'leave') return rested - 125;
  return name === 'roar' ? rested + ticks - 115 : rested;
}

/** Being too low counts for more than being to one side. */
const stomp = ({ hero, row: { box } }: Fight): number =>
  PACE * (Math.max(Math.abs(hero.x - box.x) - 0.5, 0) + 4 * Math.max(hero.y - topOf(box), 0));

function againstCuckoo(fight: Fight): number {
  const { world, row, hero } = fight;
  const { entity, arena, box, state } = row;
  if (state.name === 'stun') return stomp(fight);
  const ledge = ledgeReached(world, arena);
  const tiersLeft = ledgesOf(arena).filter((y) => y < ledge).length;
  const climb = fight.walkTo({ x: centreOf(arena), y: ledge - TIER_HEIGHT });
  const arm = armOf(world, entity);
  const isOverhead = box.y === ledge - OVERHEAD;
  const isCaught = arm && isOverhead && holdsPennant(world, arm.entity);
  if (isCaught) return STEP * (tiersLeft + 0.3) + climb;
  const isOpen = isOverhead && arm?.arm.catches;
  const isSpent = row.boss.isAttacking && !isOverhead && row.boss.move !== 'peck';
  const wait = isSpent ? 3.2 * MOVE : waitFor(fight, 'cross', 'chime');
  const reach = isOpen ? PACE * Math.abs(hero.y - box.y) : PACE * OVERHEAD;
  return STEP * (tiersLeft + 0.5) + wait + reach;
}

/** In the hall the pennant must first be a step, and later the hero must first be in the heat. */
function stompDragon(fight: Fight): number {
  const { world, row, hero, pennant } = fight;
  const { boss, box } = row;
  if (boss.hits === Act.Hall && pennant && fight.apex > topOf(box)) {
    if (!world.has(pennant.entity, Solid))
      return 400 + PACE * Math.abs(Math.abs(hero.x - box.x) - box.width);
    const isOnPole = pennant.state.name === 'bent';
    return (isOnPole ? 180 : 240) + PACE * length(hero.x - pennant.box.x, hero.y - pennant.box.y);
  }
  const [thermal] = thermalsIn(world);
  const isLow = thermal && hero.y > topOf(box);
  return stomp(fight) + (isLow ? 100 + 2 * PACE * Math.abs(hero.x - thermal.x) : 0);
}

function batFireballs(fight: Fight): number {
  const { world } = fight;
  const { entity } = fight.row;
  const left =
    world.resource(DragonTuning).fireballHitsToStun - world.require(entity, Dragon).fireballHits;
  const isReturned = world
    .childrenOf(entity)
    .some((child) => world.read(child, State)?.name === 'return');
  return STEP * (left - (isReturned ? 0.5 : 0)) + waitFor(fight, 'spit');
}

/** He has to land between the hero and the pennant. */
function getBehind(fight: Fight): number {
  const { world, hero, pennant } = fight;
  const { entity, boss, state } = fight.row;
  const isPouncing = boss.isAttacking && boss.move === 'pounce';
  const { to } = world.require(entity, Dragon);
  const isBetween =
    isPouncing && pennant && isLodged(pennant) && (pennant.box.x - to) * (hero.x - to) < 0;
  const landing = state.name === 'stuck' ? 0 : 60 - (isPouncing ? state.ticks : 0);
  return STEP + waitFor(fight, 'pounce') + (isBetween ? 0 : 150) + landing;
}

function outlastStorms(fight: Fight): number {
  const { boss, state } = fight.row;
  return (
    STEP + waitFor(fight, 'scorch') - (boss.isAttacking && boss.move === 'scorch' ? state.ticks : 0)
  );
}

function climbAndLeap(fight: Fight): number {
  const { world, row, hero } = fight;
  const claw = clawOf(world, row);
  if (isDangling(row)) return STEP + PACE * length(hero.x - claw.x, hero.y - claw.y);
  const summit = fight.walkTo({ x: row.arena.left + 2, y: summitOf(row.arena) });
  return (
    1.2 * STEP + 2 * summit + (row.boss.move === 'dangle' ? waitFor(fight, 'dangle') : 2 * MOVE)
  );
}

/** What stuns him, act by act. */
const ACTS = [batFireballs, getBehind, outlastStorms, climbAndLeap];

function againstDragon(fight: Fight): number {
  const { boss, state } = fight.row;
  return state.name === 'stun' ? stompDragon(fight) : (ACTS[boss.hits]?.(fight) ?? 0);
}

export function nextStagedHit(context: SearchContext, boss: Entity): SearchGoal {
  const { sim, guide } = context;
  const { world } = sim;
  const hitsTaken = (): number => world.read(boss, Boss)?.hits ?? Infinity;
  const hitsBefore = hitsTaken();
  const heuristicFor = heuristicsFor(context);

  function distance(situation: number): number {
    const row = findBoss(world, boss);
    if (!row) return 0;
    const walkTo = (point: Point): number =>
      heuristicFor([guide.grid.cellOf(point)], situation).fromHero();
    const { arena } = row;
    if (!holdsHero(world, arena)) return 6 * STEP + walkTo({ x: centreOf(arena), y: arena.floor });
    const { box: hero, motion } = sim.hero;
    const apex = hero.y - riseAt(Math.min(motion.vy, 0), world.resource(HeroTuning));
    const fight = { world, row, hero, apex, pennant: sim.pennant, walkTo };
    return world.has(boss, Dragon) ? againstDragon(fight) : againstCuckoo(fight);
  }
  return { isMet: () => hitsTaken() > hitsBefore, distance };
}
