import { tag } from '../../ecs/component.ts';
import type { EntityEvent } from '../../ecs/event.ts';
import { on, type World } from '../../ecs/world.ts';
import { clamp } from '../../physics/math.ts';
import { blueprint } from '../blueprint.ts';
import { emitCue } from '../emit-cue.ts';
import { Hops } from '../enemies/behaviours/hops.ts';
import { OnFoot } from '../enemies/behaviours/on-foot.ts';
import {
  fireProjectile,
  projectilePool,
  spareProjectile,
} from '../enemies/behaviours/projectiles.ts';
import { nearestHero } from '../hero/hero.ts';
import { Launched } from '../motion.ts';
import { boxAt } from '../thing.ts';
import { centreOf } from './arena.ts';
import { findBoss, type BossAction, type BossMove, type BossRow, type Phases } from './boss.ts';
import { isDangerous } from './damage.ts';
import { bossComponents, exhausting } from './moves.ts';
import { stun } from './routine.ts';
import { rain } from './telegraphs.ts';

/** Tiles. */
const HOP = { height: 5.5, distance: 4.5 };
const WAVE = { width: 0.7, height: 0.65 };
/** Tiles a second. */
const TUMBLE_SPEED = 7;
const STALACTITE = { kind: 'stalactite', warnTicks: 60 };

/** A spring sends it head over heels. */
const Topples = tag('Topples', { observers: [on(Launched, topple)] });

const aimAtHero: BossAction = (world, { entity, arena, box }) => {
  const x = clamp(
    nearestHero(world, box).box.x,
    arena.left + box.width / 2,
    arena.right - box.width / 2,
  );
  world.add(entity, Hops({ ...HOP, distance: Math.min(Math.abs(x - box.x), HOP.distance) }));
};

function sendWaves(world: World, { entity, arena, box }: BossRow, speed: number): void {
  emitCue(world, 'boss-slam', entity);
  for (const side of [-1, 1]) {
    const wave = spareProjectile(world, entity, 'shock-wave');
    const flight = { vx: side * speed, seconds: (arena.right - arena.left) / speed };
    if (wave !== undefined) fireProjectile(world, wave, { ...WAVE, x: box.x, y: box.y }, flight);
  }
}

/** Straight up and down. It shakes stalactites loose, at these distances from the hero. */
const slam = (waveSpeed: number, stalactites: number[] = []): BossMove => ({
  name: 'slam',
  behaviours: () => [Hops({ ...HOP, distance: 0 })],
  onEnd(world, boss) {
    sendWaves(world, boss, waveSpeed);
    rain(STALACTITE, stalactites)(world, boss);
  },
});

const hop = (waveSpeed: number, stalactites?: number[]): BossMove => ({
  ...slam(waveSpeed, stalactites),
  name: 'hop',
  onWarn: aimAtHero,
});

/** He is winded in the end, so he can be beaten where there is no spring. */
const chase = (move: BossMove): BossMove[] => [move, move, move, move, exhausting(move)];

const PHASES: Phases = [
  { restTicks: 30, warnTicks: 44, stunTicks: 240, moves: chase(hop(6.5)) },
  {
    restTicks: 26,
    warnTicks: 38,
    stunTicks: 220,
    moves: [slam(7.5, [-4, 0, 4]), ...chase(hop(7.5))],
  },
  {
    restTicks: 22,
    warnTicks: 32,
    stunTicks: 200,
    moves: [slam(9, [-3.5, 0, 3.5]), slam(9, [-3.5, 0, 3.5]), ...chase(hop(9, [0]))],
  },
];

function topple(world: World, { entity }: EntityEvent): void {
  const row = findBoss(world, entity);
  if (!row?.motion) return;
  row.motion.vx = row.box.x < centreOf(row.arena) ? TUMBLE_SPEED : -TUMBLE_SPEED;
  if (isDangerous(row)) stun(world, row);
}

export const toadKing = blueprint({
  kind: 'toad-king',
  symbol: '👑',
  group: 'boss',
  help: 'Leaps at the hero, and lands with shock waves. Lure him onto a spring, then stomp him.',
  components: (place, surroundings) => [
    ...bossComponents(place, surroundings, boxAt(place, 2.2, 1.8), PHASES),
    OnFoot(),
    Topples(),
  ],
  children: (place) => [
    ...projectilePool(place, 4, 'shock-wave'),
    ...projectilePool(place, 4, STALACTITE.kind),
  ],
});
