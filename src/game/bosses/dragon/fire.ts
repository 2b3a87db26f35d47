// What the dragon spits and breathes.

import { ChildOf, tag, type Component } from '../../../ecs/component.ts';
import { event } from '../../../ecs/event.ts';
import { query } from '../../../ecs/query.ts';
import { on, type World } from '../../../ecs/world.ts';
import type { Point } from '../../../level/level.ts';
import { middleOf, overlaps, type Box } from '../../../physics/box.ts';
import { length } from '../../../physics/math.ts';
import type { Place } from '../../blueprint.ts';
import { Struck } from '../../enemies/behaviours/combat.ts';
import {
  fireProjectile,
  pop,
  projectilePool,
  Returnable,
  spareProjectile,
} from '../../enemies/behaviours/projectiles.ts';
import { face, Hitbox, State } from '../../thing.ts';
import { tuning } from '../../versioned.ts';
import { findBoss, targetOf, type BossAction, type BossRow } from '../boss.ts';
import { rebound } from '../snowball.ts';
import { flyTo } from '../stages.ts';

export const FireTuning = tuning('fire', {
  returnSpeed: 18,
  maxReturnTicks: 90,
  ticksPerFlame: 6,
  flameSpeed: 13,
});

/** Tiles. */
const FIREBALL_SIZE = 1;
const FLAME = { width: 1.2, height: 0.9 };
const FLAMES = 6;

/** Sent to the dragon when its own fireball strikes it. */
export const HitByFireball = event('HitByFireball');

const Fireball = tag('Fireball', {
  requires: () => [Returnable()],
  systems: [returnFireballs],
  observers: [on(Struck, rebound)],
});

const Fireballs = query({ childOf: ChildOf, box: Hitbox, state: State }, { with: [Fireball] });

export const firePool = (place: Place): Component[][] => [
  ...projectilePool(place, 2, 'fireball').map((components) => [...components, Fireball()]),
  ...projectilePool(place, FLAMES, 'flame'),
];

/** Where its mouth is while its head is lowered. */
const mouthOf = ({ box, state }: BossRow): Point => ({
  x: box.x + (state.facing * box.width) / 2,
  y: box.y - 0.1,
});

function shoot(
  world: World,
  row: BossRow,
  kind: string,
  size: Pick<Box, 'width' | 'height'>,
  { x, y }: Point,
): void {
  const shot = spareProjectile(world, row.entity, kind);
  if (shot === undefined) return;
  const seconds = (row.arena.right - row.arena.left) / length(x, y);
  fireProjectile(world, shot, { ...mouthOf(row), ...size }, { vx: x, vy: y, seconds });
}

const BALL = { width: FIREBALL_SIZE, height: FIREBALL_SIZE };

/** Level, so that a throw meets it. */
export const spitAlongFloor =
  (speed: number): BossAction =>
  (world, row) =>
    shoot(world, row, 'fireball', BALL, { x: row.state.facing * speed, y: 0 });

export const spitAtHero =
  (speed: number): BossAction =>
  (world, row) => {
    const [from, to] = [mouthOf(row), targetOf(world, row)];
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const scale = speed / (length(dx, dy) || Infinity);
    if (scale > 0) shoot(world, row, 'fireball', BALL, { x: dx * scale, y: dy * scale });
  };

/** A tick of a stream of flames along the floor. */
export function breathe(world: World, row: BossRow): void {
  const { ticksPerFlame, flameSpeed } = world.resource(FireTuning);
  const { ticks, facing } = row.state;
  if (ticks % ticksPerFlame === 0 && ticks < FLAMES * ticksPerFlame)
    shoot(world, row, 'flame', FLAME, { x: facing * flameSpeed, y: 0 });
}

export function returnFireballs(world: World): void {
  const { returnSpeed, maxReturnTicks } = world.resource(FireTuning);
  for (const { entity, childOf, box, state } of world.queryAwake(Fireballs)) {
    const owner = state.name === 'return' ? findBoss(world, childOf.parent) : undefined;
    if (!owner) continue;
    face(state, owner.box.x - box.x);
    flyTo(box, { x: owner.box.x, y: middleOf(owner.box) }, returnSpeed);
    const strikes = overlaps(box, owner.box);
    if (strikes || state.ticks >= maxReturnTicks) pop(world, entity);
    if (strikes) world.emit(HitByFireball, { entity: owner.entity });
  }
}
