// The finale. Each act is won with another use of the pennant:
//
//   hoard  bat his fireballs back, until he collapses
//   hall   recall it through his back when he has pounced, then stick it in his belly as a step
//   lake   sail up on the heat of his fire
//   shaft  climb without it, and snatch it back (loot.ts)

import { component, tag } from '../../../ecs/component.ts';
import type { EntityEvent } from '../../../ecs/event.ts';
import { on, type World } from '../../../ecs/world.ts';
import { clamp } from '../../../physics/math.ts';
import { blueprint } from '../../blueprint.ts';
import { emitCue } from '../../emit-cue.ts';
import { projectilePool } from '../../enemies/behaviours/projectiles.ts';
import { stickInSide } from '../../enemies/behaviours/woolly.ts';
import { PennantHit, Soft } from '../../pennant/hit.ts';
import { Resetting } from '../../reset.ts';
import { NeverSleeps } from '../../sleep.ts';
import { boxAt, enter, face, Hitbox, State, Thing } from '../../thing.ts';
import { tuning } from '../../versioned.ts';
import { centreOf } from '../arena.ts';
import { Bosses, findBoss, targetOf, type BossMove, type BossRow, type Phases } from '../boss.ts';
import { isDangerous } from '../damage.ts';
import { exhausting, LIGHTNING, stagedBossComponents, storm } from '../moves.ts';
import { stun } from '../routine.ts';
import { flyTo, highestFeet, hitChannels } from '../stages.ts';
import { breathe, firePool, HitByFireball, spitAlongFloor, spitAtHero } from './fire.ts';
import { heatSources, markBlaze } from './heat.ts';
import { Act, DRAGON_SIZE, hasReachedSummit, lairStages, summitOf } from './lair.ts';
import { TakesPennant } from './loot.ts';

export const DragonTuning = tuning('dragon', {
  /** Fireballs that must come back to stun him. */
  fireballHitsToStun: 4,
  flinchTicks: 26,
  /** Tiles, when he has collapsed. */
  lyingHeight: 1.7,
  /** A pounce's time in the air, its height in tiles, and how long his claws then stick in the floor. */
  pounceTicks: 60,
  pounceHeight: 6,
  stuckTicks: 100,
  /** Tiles a second, as he keeps up with a climb. */
  hoverSpeed: 9,
  /** After a death he starts at the foot of the shaft. From this many tiles off, he comes this fast. */
  farOff: 12,
  hurrySpeed: 45,
  /** Tiles: where he hovers from the middle of the summit, and how far the eruption blows him up. */
  summitX: 4,
  blownUp: 5,
});

export const Dragon = component(
  'Dragon',
  /** Fireballs that have come back, and the x that a pounce is from and to. */
  { fireballHits: 0, from: 0, to: 0 },
  {
    systems: [moveDragons],
    observers: [
      on(HitByFireball, flinch),
      on(PennantHit, answerPennant),
      on(Resetting, resetFireballHits),
    ],
  },
);

const spit = (speed: number): BossMove => ({
  name: 'spit',
  ticks: 110,
  onAttack: spitAlongFloor(speed),
});

const snipe = (speed: number): BossMove => ({
  name: 'spit',
  ticks: 50,
  onAttack: spitAtHero(speed),
});

const breath: BossMove = { name: 'breath', ticks: 100 };

const pounce: BossMove = {
  name: 'pounce',
  onAttack(world, row) {
    const { entity, arena, box } = row;
    const room = box.width / 2;
    const to = clamp(targetOf(world, row).x, arena.left + room, arena.right - room);
    Object.assign(world.require(entity, Dragon), { from: box.x, to });
    for (const child of world.childrenOf(entity)) {
      if (world.has(child, LandingMark))
        Object.assign(world.require(child, Hitbox), { x: to, y: arena.floor });
    }
  },
};

/** Shows where a pounce will come down. */
const LandingMark = tag('LandingMark');

const PHASES: Phases = [
  { restTicks: 24, warnTicks: 42, stunTicks: 270, moves: [spit(7), spit(9), storm([0]), spit(12)] },
  {
    restTicks: 26,
    warnTicks: 42,
    stunTicks: 390,
    moves: [breath, storm([-4, 0, 4]), pounce, pounce],
  },
  {
    restTicks: 26,
    warnTicks: 38,
    stunTicks: 360,
    moves: [
      storm([-3, 0, 3]),
      snipe(9),
      storm([-6, -3, 0, 3, 6]),
      exhausting({ name: 'scorch', ticks: 56, onAttack: markBlaze }),
    ],
  },
  {
    restTicks: 30,
    warnTicks: 40,
    stunTicks: 420,
    moves: [
      { ...snipe(8), when: (world, row) => !hasReachedSummit(world, row) },
      { name: 'dangle', when: hasReachedSummit, ticks: 240 },
    ],
  },
];

function flinch(world: World, { entity }: EntityEvent): void {
  const [row, dragon] = [findBoss(world, entity), world.require(entity, Dragon)];
  if (row?.boss.hits !== Act.Hoard || !isDangerous(row)) return;
  emitCue(world, 'stun', entity);
  dragon.fireballHits = (dragon.fireballHits + 1) % world.resource(DragonTuning).fireballHitsToStun;
  if (dragon.fireballHits === 0) stun(world, row);
  else if (row.boss.isAttacking) enter(row.state, 'flinch');
}

function resetFireballHits(world: World, { entity }: EntityEvent): void {
  world.require(entity, Dragon).fireballHits = 0;
}

function answerPennant(world: World, hit: PennantHit): void {
  const row = findBoss(world, hit.entity);
  if (!row) return;
  if (world.has(row.entity, Soft)) {
    if (stickInSide(world, hit)) emitCue(world, 'stick', hit.pennant);
    return;
  }
  const isBehind = (world.require(hit.pennant, Hitbox).x - row.box.x) * row.state.facing < 0;
  if (row.state.name === 'stuck' && isBehind) stun(world, row);
}

function leapAtMark(world: World, { entity, arena, box, state }: BossRow): void {
  const { pounceTicks, pounceHeight } = world.resource(DragonTuning);
  const { from, to } = world.require(entity, Dragon);
  const share = state.ticks / pounceTicks;
  // He is over the mark before he falls, so that he comes straight down on it.
  box.x = from + (to - from) * Math.min(share / 0.65, 1);
  box.y = arena.floor - 4 * pounceHeight * share * (1 - share);
  if (share < 1) return;
  enter(state, 'stuck');
  emitCue(world, 'boss-slam', entity);
}

function hoverInShaft(world: World, row: BossRow): void {
  const { hoverSpeed, farOff, hurrySpeed, summitX, blownUp } = world.resource(DragonTuning);
  const { arena, plan, boss, box, state } = row;
  const isStunned = state.name === 'stun';
  const place =
    isStunned || boss.move === 'dangle'
      ? { x: centreOf(arena) + summitX, y: summitOf(arena) - (isStunned ? blownUp : 0) }
      : { x: plan.home.x, y: Math.max(highestFeet(world, arena) - 1, summitOf(arena)) };
  flyTo(box, place, box.y - place.y > farOff ? hurrySpeed : hoverSpeed);
  state.facing = -1;
}

function act(world: World, row: BossRow): void {
  const { flinchTicks, stuckTicks } = world.resource(DragonTuning);
  const { boss, box, state } = row;
  if (boss.hits === Act.Shaft) hoverInShaft(world, row);
  else if (state.name === 'attack' && boss.move === 'pounce') leapAtMark(world, row);
  else if (state.name === 'attack' && boss.move === 'breath') breathe(world, row);
  else if (state.name === 'flinch' && state.ticks >= flinchTicks) enter(state, 'idle');
  else if (state.name === 'stuck' && state.ticks >= stuckTicks) enter(state, 'idle');
  if (boss.hits !== Act.Shaft && (state.name === 'idle' || state.name === 'stuck'))
    face(state, targetOf(world, row).x - box.x);
}

export function moveDragons(world: World): void {
  for (const row of world.queryAwake(Bosses)) {
    const { entity, boss, box, state } = row;
    if (!world.has(entity, Dragon)) continue;
    if (!['wait', 'hurt', 'leave'].includes(state.name)) act(world, row);

    const isStunnedIn = (act: number): boolean => state.name === 'stun' && boss.hits === act;
    box.height = isStunnedIn(Act.Hoard)
      ? world.resource(DragonTuning).lyingHeight
      : DRAGON_SIZE.height;
    if (!isStunnedIn(Act.Hall)) world.remove(entity, Soft);
    else if (!world.has(entity, Soft)) world.add(entity, Soft());

    const isPouncing = state.name === 'attack' && boss.move === 'pounce';
    for (const child of world.childrenOf(entity)) {
      if (world.has(child, LandingMark))
        enter(world.write(child, State), isPouncing ? 'warn' : 'hidden');
    }
  }
}

export const dragon = blueprint({
  kind: 'dragon',
  symbol: '🐲',
  group: 'boss',
  help: 'Four acts in four arenas: bat his fire back, recall the pennant through his back, sail up on his heat, and snatch the pennant back.',
  channels: hitChannels('dragon', PHASES),
  components: (place) => [
    ...stagedBossComponents(lairStages(place), { phases: PHASES, harmlessIn: ['wait'] }),
    Dragon(),
    TakesPennant(),
  ],
  children: (place) => [
    ...firePool(place),
    ...heatSources(place),
    ...projectilePool(place, 5, LIGHTNING.kind),
    [
      Thing({ ...place, kind: 'landing-mark' }),
      LandingMark(),
      Hitbox(boxAt(place)),
      State({ name: 'hidden' }),
      NeverSleeps(),
    ],
  ],
});
