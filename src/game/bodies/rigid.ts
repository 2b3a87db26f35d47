import { component, trait } from '../../ecs/component.ts';
import { query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { overlaps } from '../../physics/box.ts';
import { rouse, type RigidSpec, type RigidState } from '../../physics/rigid/body.ts';
import { Hitbox } from '../thing.ts';

/** Tiles a second, each second. Gentler than the hero's, so a fall is easy to follow. */
export const BODY_GRAVITY = 36;

export const Rigid = component<RigidState>('Rigid', {
  x: 0,
  y: 0,
  angle: 0,
  vx: 0,
  vy: 0,
  spin: 0,
  still: 0,
  shoved: false,
  outline: [],
});

export const RigidShape = trait<RigidSpec>('RigidShape');

/** A body that is fixed to nothing: it falls, can be pushed, and floats if lighter than water. */
export const Loose = trait<{ density: number }>('Loose');

export const Bodies = query({ rigid: Rigid, shape: RigidShape, box: Hitbox });

/** Call when a solid moves or goes, or what rests on it would hang in the air. */
export function wakeBodiesNear(world: World, solid: Readonly<Hitbox>): void {
  for (const { rigid, box } of world.queryAwake(Bodies))
    if (overlaps(box, solid, 0.3)) rouse(rigid);
}
