// What comes from above is announced first: a pooled shot waits in `warn`, with its box spanning
// the column that it is about to strike.

import { trait } from '../../ecs/component.ts';
import { query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { topOf } from '../../physics/box.ts';
import { announce } from '../announce.ts';
import { Course } from '../course.ts';
import { letFly, spareShot } from '../enemies/behaviours/shots.ts';
import { theHero } from '../hero/hero.ts';
import type { Feature } from '../phases.ts';
import { Box, State } from '../thing.ts';
import type { BossRow, Deed } from './boss.ts';

/** Tiles. */
const WIDTH = 0.7;
/** Quick, so that a column is not deadly for long after its warning has gone. */
const FALL = { vy: 18, gravity: 34, seconds: 1 };
const FLASH = { seconds: 0.25 };

interface Omen {
  /** Of the shot, which must be in the boss's pool. */
  readonly kind: string;
  readonly warnTicks: number;
  /** It strikes its whole column at once, where others fall down it. */
  readonly flashes?: boolean;
}

const Omen = trait<Omen>('Omen');

const Omens = query({ omen: Omen, box: Box, state: State });

export function foretell(world: World, { entity, arena }: BossRow, x: number, omen: Omen): void {
  const { space } = world.resource(Course);
  const shot = spareShot(world, entity, omen.kind);
  const head = { x, y: arena.top + WIDTH, width: WIDTH, height: WIDTH };
  if (shot === undefined || !space.fits(head)) return;
  const most = arena.floor - head.y;
  const drop = space.sweepY(head, most)?.distance ?? most;
  const column = { ...head, y: head.y + drop, height: WIDTH + drop };
  world.add(shot, Omen(omen), Box(column), State({ name: 'warn' }));
  world.setAsleep(shot, false);
}

/** Brings one down at each of these distances from the hero. */
export const rain =
  (omen: Omen, offsets: readonly number[]): Deed =>
  (world, boss) => {
    for (const offset of offsets) foretell(world, boss, theHero(world).box.x + offset, omen);
  };

function fulfilOmens(world: World): void {
  for (const { entity, omen, box, state } of world.query(Omens)) {
    if (state.name !== 'warn' || state.ticks < omen.warnTicks) continue;
    if (omen.flashes) letFly(world, entity, box, FLASH);
    else letFly(world, entity, { ...box, y: topOf(box) + WIDTH, height: WIDTH }, FALL);
    announce(world, 'attack', entity);
  }
}

export const omens: Feature = (_, schedule) => schedule.add('intent', fulfilOmens);
