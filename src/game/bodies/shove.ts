import type { Entity } from '../../ecs/entity.ts';
import { query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { overlaps } from '../../physics/box.ts';
import { Hitbox } from '../thing.ts';
import { rule, tuning } from '../versioned.ts';
import { Loose, Rigid } from './rigid.ts';

export const ShoveTuning = tuning('shove', {
  /** Tiles. Bodies this close are pushed as one row, if their centres are level to within `maxStep`. */
  maxGap: 0.05,
  maxStep: 0.3,
});

const LooseBodies = query({ rigid: Rigid, box: Hitbox }, { with: [Loose] });

export function shoveBody(world: World, entity: Entity, vx: number): void {
  const rigid = world.require(entity, Rigid);
  const way = Math.sign(vx);
  rigid.vx = way * Math.max(rigid.vx * way, Math.abs(vx));
  rigid.shoved = true;
  rigid.still = 0;
}

/** Pushes a body and all in front of it. Left to pass the push on by themselves, they would buckle. */
export const shoveRow = rule(function shoveRow(world: World, first: Entity, vx: number): void {
  const { maxGap, maxStep } = world.resource(ShoveTuning);
  const bodies = world.queryAwake(LooseBodies);
  let pushed = bodies.find(({ entity }) => entity === first);
  while (pushed) {
    const { entity, rigid, box } = pushed;
    shoveBody(world, entity, vx);
    pushed = bodies.find(
      (next) =>
        (next.rigid.x - rigid.x) * vx > 0 &&
        Math.abs(next.rigid.y - rigid.y) < maxStep &&
        overlaps(box, next.box, maxGap),
    );
  }
});
