import type { World } from '../../../ecs/world.ts';
import { middleOf, overlaps, type Box } from '../../../physics/box.ts';
import { length } from '../../../physics/math.ts';
import { isBlock } from '../../../physics/terrain.ts';
import { CurrentLevel } from '../../current-level.ts';
import { activeHeroes, type HeroRow } from '../../hero/hero.ts';
import { rule } from '../../versioned.ts';

/** Whether there is a closed gate, a locked door or a block that comes and goes at a point. */
export const isBarrierAt = rule(function isBarrierAt(world: World, x: number, y: number): boolean {
  const { layout, space } = world.resource(CurrentLevel);
  if (!layout.entryAt(Math.floor(x), Math.floor(y))?.blueprint.barrier) return false;
  const obstacle = space.obstacleAt({ x, y, width: 0.01, height: 0.01 });
  return obstacle !== undefined && !obstacle.rigid;
});

/** Whether nothing stands between the middles of two boxes. Crates and platforms are seen past. */
export function canSee(world: World, from: Readonly<Box>, to: Readonly<Box>): boolean {
  const { terrain } = world.resource(CurrentLevel);
  const [dx, dy] = [to.x - from.x, middleOf(to) - middleOf(from)];
  const samples = Math.ceil(2 * (Math.abs(dx) + Math.abs(dy)));
  for (let sample = 1; sample < samples; sample++) {
    const [x, y] = [from.x + (dx * sample) / samples, middleOf(from) + (dy * sample) / samples];
    if (isBlock(terrain.cellAt(Math.floor(x), Math.floor(y))) || isBarrierAt(world, x, y))
      return false;
  }
  return true;
}

/** Tiles it sees to either side, above itself and below. */
export interface Sight {
  readonly range: number;
  readonly above: number;
  readonly below: number;
  readonly throughWalls?: boolean;
}

/** The nearest hero that is in range and in sight. */
export function heroInSight(
  world: World,
  box: Readonly<Box>,
  { range, above, below, throughWalls }: Sight,
): Readonly<Box> | undefined {
  let [target, least] = [undefined as Box | undefined, Infinity];
  for (const { box: hero } of activeHeroes(world)) {
    const [dx, dy] = [hero.x - box.x, middleOf(hero) - middleOf(box)];
    if (Math.abs(dx) > range || dy < -above || dy > below || length(dx, dy) >= least) continue;
    if (throughWalls || canSee(world, box, hero)) [target, least] = [hero, length(dx, dy)];
  }
  return target;
}

export const heroTouching = (world: World, box: Readonly<Box>): HeroRow | undefined =>
  activeHeroes(world).find((hero) => overlaps(hero.box, box));
