import { tag } from '../../ecs/component.ts';
import type { World } from '../../ecs/world.ts';
import { sin, TURN } from '../../physics/math.ts';
import { blueprint } from '../blueprint.ts';
import { Dives } from '../enemies/behaviours/dives.ts';
import { projectilePool } from '../enemies/behaviours/projectiles.ts';
import { boxAround, face } from '../thing.ts';
import { tuning } from '../versioned.ts';
import { Bosses, phaseOf, targetOf, type BossMove, type Phases } from './boss.ts';
import { bossComponents, exhausting, LIGHTNING, storm } from './moves.ts';
import { telegraphStrike } from './telegraphs.ts';

export const SoarTuning = tuning('soar', {
  /** Tiles from its perch. */
  across: 4,
  down: 1,
  /** Share of the way to where it should be that it flies in a tick. */
  glide: 0.12,
});

/** Tiles between the bolts of a squall, and ticks between their strikes. */
const SQUALL = { gap: 3, stagger: 6, bolts: 8 };

/** It circles its perch while it rests. */
const Soars = tag('Soars', { systems: [soar] });

const dive = (speed: number): BossMove => ({
  name: 'dive',
  behaviours: ({ plan: { home } }) => [Dives({ speed, perchX: home.x, perchY: home.y })],
});

/** A row of bolts that sweeps the whole arena, starting `inset` tiles from its edge. */
const squall = (inset: number): BossMove => ({
  name: 'storm',
  ticks: LIGHTNING.warnTicks + SQUALL.bolts * SQUALL.stagger + 10,
  onAttack(world, boss) {
    for (let bolt = 0; bolt < SQUALL.bolts; bolt++) {
      const telegraph = { ...LIGHTNING, warnTicks: LIGHTNING.warnTicks + bolt * SQUALL.stagger };
      telegraphStrike(world, boss, boss.arena.left + inset + bolt * SQUALL.gap, telegraph);
    }
  },
});

const PHASES: Phases = [
  { restTicks: 50, warnTicks: 44, stunTicks: 270, moves: [dive(15), exhausting(storm([0]))] },
  {
    restTicks: 40,
    warnTicks: 38,
    stunTicks: 240,
    moves: [storm([0]), dive(18), exhausting(storm([-3.5, 0, 3.5]))],
  },
  {
    restTicks: 30,
    warnTicks: 34,
    stunTicks: 220,
    moves: [dive(21), squall(0), dive(21), exhausting(squall(-1.5))],
  },
];

export function soar(world: World): void {
  const { across, down, glide } = world.resource(SoarTuning);
  for (const row of world.queryAwake(Bosses)) {
    const { entity, boss, plan, box, state } = row;
    const isDiving = boss.isAttacking && world.has(entity, Dives);
    if (isDiving || !world.has(entity, Soars)) continue;
    const lap = state.name === 'idle' ? Math.min(state.ticks / phaseOf(row).restTicks, 1) / 2 : 0;
    const side = boss.moveIndex % 2 === 0 ? 1 : -1;
    box.x += (plan.home.x + side * across * sin(lap * TURN) - box.x) * glide;
    box.y += (plan.home.y - down * sin(2 * lap * TURN) - box.y) * glide;
    if (state.name === 'idle') face(state, targetOf(world, row).x - box.x);
  }
}

export const stormBird = blueprint({
  kind: 'storm-bird',
  symbol: '🦅',
  group: 'boss',
  help: 'Dives and calls down lightning, then hangs in her cell, spent. Get above her and stomp.',
  components: (place, surroundings) => [
    ...bossComponents(place, surroundings, boxAround(place, 2.2, 1.5), PHASES),
    Soars(),
  ],
  children: (place) => projectilePool(place, SQUALL.bolts, LIGHTNING.kind),
});
