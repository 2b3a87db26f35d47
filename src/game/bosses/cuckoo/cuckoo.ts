// The cuckoo shoots out of one wall of its tower on an arm. Below the top tier it crosses into the far
// wall, and its jammed arm is a step up. At the top it stops half way to chime, and a jam stuns it.
//
//   idle → warn → attack → out → jammed, or stun → idle

import { component, trait } from '../../../ecs/component.ts';
import type { EntityEvent } from '../../../ecs/event.ts';
import { on, type World } from '../../../ecs/world.ts';
import { approach, clamp } from '../../../physics/math.ts';
import { DT } from '../../../physics/time.ts';
import { blueprint } from '../../blueprint.ts';
import { emitCue } from '../../emit-cue.ts';
import { projectilePool } from '../../enemies/behaviours/projectiles.ts';
import { enter, face, Thing } from '../../thing.ts';
import { tuning } from '../../versioned.ts';
import {
  Boss,
  Bosses,
  phaseOf,
  targetOf,
  BossHit,
  type BossAction,
  type BossMove,
  type BossRow,
  type Phases,
} from '../boss.ts';
import { stagedBossComponents } from '../moves.ts';
import { stun } from '../routine.ts';
import { hitChannels, Staged } from '../stages.ts';
import { telegraphStrike } from '../telegraphs.ts';
import {
  armComponents,
  armOf,
  burstArms,
  holdsPennant,
  jam,
  spanning,
  unjam,
  type ArmRow,
} from './arm.ts';
import {
  hatches,
  inWall,
  isAtSummit,
  ledgeReached,
  OVERHEAD,
  TIER_HEIGHT,
  towerStages,
} from './tower.ts';

export const CuckooTuning = tuning('cuckoo', {
  /** Tiles a second, on its way back into the wall. */
  retreatSpeed: 30,
  /** Tiles into the wall at which it lurks: too deep to touch a hero. */
  depth: 1.5,
  jamTicks: 300,
  /** A jammed arm shakes for this long before it throws the pennant out. */
  shakeTicks: 60,
  ticksPerCall: 45,
});

/** How far it comes out, as a share of the tower's width, how fast, and for how long. */
interface Lunge {
  readonly share: number;
  readonly speed: number;
  readonly holdTicks: number;
}

const Lunge = trait<Lunge>('Lunge');

const Cuckoo = component(
  'Cuckoo',
  /** The wall that it comes from, or is going back into: -1 or 1. And the x of its arm's other end. */
  { side: 1, tail: 0 },
  { systems: [workCuckoos], observers: [on(BossHit, burstStorey)] },
);

const COG = { kind: 'cog', warnTicks: 50 };

/** Goes to the hatch that is `height` above the leading hero's ledge. */
const chooseHatch =
  (height: number): BossAction =>
  (world, { entity, arena, box, state }) => {
    const cuckoo = world.require(entity, Cuckoo);
    box.x = cuckoo.tail = inWall(arena, cuckoo.side, world.resource(CuckooTuning).depth);
    box.y = ledgeReached(world, arena) - height;
    face(state, -cuckoo.side);
  };

/** Shakes cogs down through the hero's tier, at these distances from the hero. */
const shakeCogs =
  (offsets: readonly number[]): BossAction =>
  (world, row) => {
    const top = ledgeReached(world, row.arena) - TIER_HEIGHT + 0.2;
    const tier = { entity: row.entity, arena: { ...row.arena, top } };
    for (const offset of offsets)
      telegraphStrike(world, tier, targetOf(world, row).x + offset, COG);
  };

const peck = (speed: number): BossMove => ({
  name: 'peck',
  behaviours: () => [Lunge({ share: 1, speed, holdTicks: 0 })],
  onWarn: chooseHatch(0),
});

const overhead = (speed: number, cogs: readonly number[]): BossMove[] => [
  {
    name: 'cross',
    when: (world, row) => !isAtSummit(world, row),
    behaviours: () => [Lunge({ share: 1, speed, holdTicks: 150 })],
    onWarn: chooseHatch(OVERHEAD),
    onAttack: shakeCogs(cogs),
  },
  {
    name: 'chime',
    when: isAtSummit,
    behaviours: () => [Lunge({ share: 0.5, speed, holdTicks: 180 })],
    onWarn: chooseHatch(OVERHEAD),
    onAttack: shakeCogs(cogs),
  },
];

const PHASES: Phases = [
  { restTicks: 24, warnTicks: 48, stunTicks: 330, moves: [peck(14), ...overhead(16, [])] },
  { restTicks: 22, warnTicks: 42, stunTicks: 300, moves: [peck(17), ...overhead(20, [0])] },
  {
    restTicks: 20,
    warnTicks: 36,
    stunTicks: 270,
    moves: [peck(20), peck(20), ...overhead(24, [-3.5, 0, 3.5])],
  },
];

function burstStorey(world: World, { entity }: EntityEvent): void {
  const stage = world.require(entity, Staged).stages[world.require(entity, Boss).hits - 1];
  const arm = armOf(world, entity);
  if (arm) unjam(world, arm);
  if (stage) burstArms(world, world.require(entity, Thing), stage.arena);
}

function comeOut(world: World, row: BossRow, arm: ArmRow, lunge: Lunge): void {
  const { depth, jamTicks, ticksPerCall } = world.resource(CuckooTuning);
  const { entity, arena, box, state } = row;
  const cuckoo = world.require(entity, Cuckoo);
  const [crosses, isCaught] = [lunge.share === 1, holdsPennant(world, arm.entity)];
  if (state.name === 'attack') {
    const end = cuckoo.tail + state.facing * lunge.share * (arena.right - arena.left + 2 * depth);
    box.x = approach(box.x, end, lunge.speed * DT);
    if (box.x !== end) return;
    enter(state, 'out');
    if (crosses) cuckoo.side = state.facing;
  } else if (state.name === 'jammed') {
    if (!isCaught || state.ticks >= jamTicks) enter(state, 'idle');
  } else if (isCaught) {
    jam(world, arm);
    if (crosses) enter(state, 'jammed');
    else stun(world, row);
  } else if (state.ticks >= lunge.holdTicks) enter(state, 'idle');
  else if (!crosses && state.ticks % ticksPerCall === 1) emitCue(world, 'boss-call', entity);
}

function retreat(world: World, { entity, arena, box }: BossRow): void {
  const { retreatSpeed, depth } = world.resource(CuckooTuning);
  const cuckoo = world.require(entity, Cuckoo);
  const hatch = inWall(arena, cuckoo.side, depth);
  box.x = approach(box.x, hatch, retreatSpeed * DT);
  cuckoo.tail = approach(cuckoo.tail, hatch, 2 * retreatSpeed * DT);
}

function armStateOf(world: World, row: BossRow): string {
  const { name, ticks } = row.state;
  const { jamTicks, shakeTicks } = world.resource(CuckooTuning);
  if (name === 'jammed' || name === 'stun') {
    const lasts = name === 'stun' ? phaseOf(row).stunTicks : jamTicks;
    return ticks < lasts - shakeTicks ? 'jammed' : 'shaking';
  }
  if (name === 'out' && row.boss.move !== 'peck') return 'open';
  if (name === 'warn') return 'warn';
  return name === 'attack' || name === 'out' || name === 'idle' ? 'moving' : 'hidden';
}

/** While it warns, the arm spans the row that it is about to cross. */
function poseArm(world: World, row: BossRow, arm: ArmRow): void {
  const { entity, arena, box, state } = row;
  const name = armStateOf(world, row);
  const within = (x: number): number => clamp(x, arena.left, arena.right);
  const [from, to] =
    name === 'warn' ? [arena.left, arena.right] : [world.require(entity, Cuckoo).tail, box.x];
  Object.assign(arm.box, spanning(within(from), within(to), box.y));
  enter(arm.state, name);
  arm.state.facing = state.facing;
  arm.arm.catches = row.boss.move !== 'peck' && (state.name === 'attack' || state.name === 'out');
  if (!arm.arm.catches && state.name !== 'jammed' && state.name !== 'stun') unjam(world, arm);
}

export function workCuckoos(world: World): void {
  for (const row of world.queryAwake(Bosses)) {
    const { entity, boss, arena, state } = row;
    const [cuckoo, arm] = [world.write(entity, Cuckoo), armOf(world, entity)];
    if (!cuckoo || !arm) continue;
    const lunge = world.read(entity, Lunge);
    if (state.name === 'idle') retreat(world, row);
    else if (state.name === 'roar') cuckoo.tail = inWall(arena, cuckoo.side, 0);
    else if (boss.isAttacking && lunge) comeOut(world, row, arm, lunge);
    poseArm(world, row, arm);
  }
}

export const cuckoo = blueprint({
  kind: 'cuckoo',
  symbol: '🐦',
  group: 'boss',
  help: 'Shoots out of the walls of a tower. Jam its arm with the pennant and climb on it; at the top of each storey, stomp its key.',
  channels: hitChannels('cuckoo', PHASES),
  components: (place) => [
    ...stagedBossComponents(towerStages(place), { phases: PHASES, harmlessIn: ['wait', 'idle'] }),
    Cuckoo(),
  ],
  children: (place) => [
    ...hatches(place),
    armComponents(place),
    ...projectilePool(place, 3, COG.kind),
  ],
});
