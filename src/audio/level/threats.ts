import { query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { Rigid } from '../../game/bodies/rigid.ts';
import { Bosses } from '../../game/bosses/boss.ts';
import { Floods, isLavaAt } from '../../game/terrain/lava-reach.ts';
import { Thing } from '../../game/thing.ts';
import type { Point } from '../../level/level.ts';

/** Tiles, and tiles a second: near enough to be on screen, and fast enough to flatten the hero. */
const BOULDER = { range: 12, speed: 5 };

const RigidThings = query({ thing: Thing, rigid: Rigid });

export const hasBoss = (world: World): boolean => world.queryAll(Bosses).length > 0;

export const isBossFighting = (world: World): boolean =>
  world.queryAll(Bosses).some(({ state }) => state.name !== 'wait');

export const isBossOnLastPhase = (world: World): boolean =>
  world.queryAll(Bosses).some(({ boss, plan }) => boss.hits === plan.phases.length - 1);

export const isBoulderChasing = (world: World, { x, y }: Point): boolean =>
  world
    .queryAwake(RigidThings)
    .some(
      ({ thing, rigid }) =>
        thing.kind === 'boulder' &&
        rigid.vx * Math.sign(x - rigid.x) > BOULDER.speed &&
        Math.hypot(x - rigid.x, y - rigid.y) < BOULDER.range,
    );

/** Tiles below the ears at which lava is heard. */
const LAVA_DEPTHS = [2, 4, 6, 8];

export const isLavaNear = (world: World, { x, y }: Point): boolean =>
  LAVA_DEPTHS.some((depth) => isLavaAt(world, x, y + depth));

export const isLavaChasing = (world: World, { x }: Point): boolean =>
  world
    .queryAwake(Floods)
    .some(({ bounds, state }) => state.name === 'rising' && x >= bounds.left && x <= bounds.right);
