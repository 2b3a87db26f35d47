// What comes from above is announced first: a pooled projectile waits in `warn`, with its box spanning
// the column that it is about to strike.

import { trait } from '../../ecs/component.ts';
import { query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { topOf } from '../../physics/box.ts';
import { CurrentLevel } from '../current-level.ts';
import { emitCue } from '../emit-cue.ts';
import { fireProjectile, spareProjectile } from '../enemies/behaviours/projectiles.ts';
import { Hitbox, State } from '../thing.ts';
import { targetOf, type BossAction, type BossRow } from './boss.ts';

/** Tiles. */
const WIDTH = 0.7;
/** Quick, so that a column is not deadly for long after its warning has gone. */
const FALL = { vy: 18, gravity: 34, seconds: 1 };
const FLASH = { seconds: 0.25 };

interface Telegraph {
  /** Of the projectile, which must be in the boss's pool. */
  readonly kind: string;
  readonly warnTicks: number;
  /** It strikes its whole column at once, where others fall down it. */
  readonly flashes?: boolean;
}

const Telegraph = trait<Telegraph>('Telegraph', { systems: [strikeTelegraphs] });

const Telegraphs = query({ telegraph: Telegraph, box: Hitbox, state: State });

export function telegraphStrike(
  world: World,
  { entity, arena }: Pick<BossRow, 'entity' | 'arena'>,
  x: number,
  telegraph: Telegraph,
): void {
  const { space } = world.resource(CurrentLevel);
  const projectile = spareProjectile(world, entity, telegraph.kind);
  const head = { x, y: arena.top + WIDTH, width: WIDTH, height: WIDTH };
  if (projectile === undefined || !space.fits(head)) return;
  const most = arena.floor - head.y;
  const drop = space.sweepY(head, most)?.distance ?? most;
  const column = { ...head, y: head.y + drop, height: WIDTH + drop };
  world.add(projectile, Telegraph(telegraph), Hitbox(column), State({ name: 'warn' }));
  world.setAsleep(projectile, false);
}

/** Brings one down at each of these distances from the hero. */
export const rain =
  (telegraph: Telegraph, offsets: readonly number[]): BossAction =>
  (world, boss) => {
    for (const offset of offsets)
      telegraphStrike(world, boss, targetOf(world, boss).x + offset, telegraph);
  };

export function strikeTelegraphs(world: World): void {
  for (const { entity, telegraph, box, state } of world.queryAwake(Telegraphs)) {
    if (state.name !== 'warn' || state.ticks < telegraph.warnTicks) continue;
    if (telegraph.flashes) fireProjectile(world, entity, box, FLASH);
    else fireProjectile(world, entity, { ...box, y: topOf(box) + WIDTH, height: WIDTH }, FALL);
    emitCue(world, 'attack', entity);
  }
}
