import { tag } from '../../ecs/component.ts';
import { query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { topOf } from '../../physics/box.ts';
import { blueprint } from '../blueprint.ts';
import { OnFoot } from '../enemies/behaviours/on-foot.ts';
import {
  fireProjectile,
  projectilePool,
  spareProjectile,
} from '../enemies/behaviours/projectiles.ts';
import { nearestHero } from '../hero/hero.ts';
import { boxAt, Hitbox, State } from '../thing.ts';
import { Boss, type BossAction, type BossMove, type Phases } from './boss.ts';
import { bossComponents, faceOpenGround, rush } from './moves.ts';
import { rollSnowball, snowballPool } from './snowball.ts';
import { rain } from './telegraphs.ts';

/** Tiles. */
const HEIGHT = { standing: 2.5, lying: 1.3 };
const HAIL_SIZE = 0.6;
/** A lob is slow and high, to give the hero time to move on ice. */
const LOB = { seconds: 1.4, gravity: 22 };
const ICICLE = { kind: 'icicle', warnTicks: 66 };

/** It is low enough to jump while it slides, and while it is stunned. */
const LiesDown = tag('LiesDown', { systems: [lieOrStand] });

const Sliders = query({ boss: Boss, box: Hitbox, state: State }, { with: [LiesDown] });

/** Lobs hailstones, to land at these distances from the hero. */
const lobHail =
  (offsets: number[]): BossAction =>
  (world, { entity, box }) => {
    const { seconds, gravity } = LOB;
    const from = { x: box.x, y: topOf(box), width: HAIL_SIZE, height: HAIL_SIZE };
    const vy = (box.y - from.y) / seconds - (gravity * seconds) / 2;
    for (const offset of offsets) {
      const stone = spareProjectile(world, entity, 'hailstone');
      const vx = (nearestHero(world, box).box.x + offset - from.x) / seconds;
      if (stone !== undefined)
        fireProjectile(world, stone, from, { vx, vy, gravity, seconds: 2 * seconds });
    }
  };

const slide = (speed: number, icicles: number[] = []): BossMove =>
  rush('slide', speed, rain(ICICLE, icicles));

const volley = (offsets: number[]): BossMove => ({
  name: 'volley',
  ticks: 50,
  onAttack: lobHail(offsets),
});

const bowl = (speed: number): BossMove => ({
  name: 'bowl',
  ticks: 80,
  onWarn: faceOpenGround,
  onAttack: rollSnowball(speed),
});

const PHASES: Phases = [
  { restTicks: 24, warnTicks: 48, stunTicks: 260, moves: [slide(10), bowl(5), bowl(5)] },
  {
    restTicks: 20,
    warnTicks: 42,
    stunTicks: 230,
    moves: [slide(12), volley([-4, 0, 4]), bowl(6), bowl(6)],
  },
  {
    restTicks: 20,
    warnTicks: 36,
    stunTicks: 210,
    moves: [slide(14, [-4, 0, 4]), slide(14), volley([-7, -3.5, 0, 3.5, 7]), bowl(7), bowl(7)],
  },
];

export function lieOrStand(world: World): void {
  for (const { boss, box, state } of world.queryAwake(Sliders)) {
    const isLying = state.name === 'stun' || (boss.isAttacking && boss.move === 'slide');
    box.height = isLying ? HEIGHT.lying : HEIGHT.standing;
  }
}

export const emperor = blueprint({
  kind: 'emperor',
  symbol: '🐧',
  group: 'boss',
  help: 'Slides, lobs hail and bowls snowballs. Stomp a snowball to send it back, then stomp him.',
  components: (place, surroundings) => [
    ...bossComponents(place, surroundings, boxAt(place, 1.8, HEIGHT.standing), PHASES),
    OnFoot(),
    LiesDown(),
  ],
  children: (place) => [
    ...snowballPool(place),
    ...projectilePool(place, 5, 'hailstone'),
    ...projectilePool(place, 3, ICICLE.kind),
  ],
});
