import { component, trait } from '../../ecs/component.ts';
import type { Entity } from '../../ecs/entity.ts';
import { query, type RowOf } from '../../ecs/query.ts';
import { context } from '../../ecs/resource.ts';
import type { World } from '../../ecs/world.ts';
import type { Point } from '../../level/level.ts';
import { overlaps } from '../../physics/box.ts';
import type { Broadphase } from '../../physics/broadphase.ts';
import { rouse, type RigidSpec, type RigidState } from '../../physics/rigid/body.ts';
import { RIGID_SETTINGS } from '../../physics/rigid/settings.ts';
import { Hitbox } from '../thing.ts';
import { tuning } from '../versioned.ts';

export const BodyTuning = tuning('body', {
  /** Tiles a second, each second. Gentler than the hero's, so a fall is easy to follow. */
  gravity: 36,
  /** The hero's mass, and an enemy's. A crate's is 1. */
  characterMass: 1.4,
  /** Tiles a second. Only speed beyond this makes a landing hit harder than standing. */
  gentleLanding: 8,
  /** A jump on to a seesaw should throw its load, not nudge it. */
  seesawStamp: 5.5,
  otherStamp: 0.5,
  /** Tiles a second lost in one tick. */
  thudSpeed: 4,
  /** Tiles. A solid that moves or goes wakes the bodies this near. */
  wakeRange: 0.3,
});

export const RigidTuning = tuning('rigid', RIGID_SETTINGS);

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

export const BodyBroadphase = context<Broadphase<RowOf<typeof Bodies>>>('BodyBroadphase');

/** Call when a solid moves or goes, or what rests on it would hang in the air. */
export function wakeBodiesNear(world: World, solid: Readonly<Hitbox>): void {
  const { wakeRange } = world.resource(BodyTuning);
  for (const { rigid, box } of world.queryAwake(Bodies))
    if (overlaps(box, solid, wakeRange)) rouse(rigid);
}

/** The same, for a system that moves many solids and no body. */
export function bodyWaker(world: World): (solid: Readonly<Hitbox>) => void {
  const { wakeRange } = world.resource(BodyTuning);
  const broadphase = world.resource(BodyBroadphase);
  broadphase.sort(world.queryAwake(Bodies));
  return (solid) => broadphase.forEachOverlap(solid, wakeRange, wake);
}

const wake = ({ rigid }: RowOf<typeof Bodies>): void => rouse(rigid);

/** Moves a character or a body at once, through anything. */
export function displace(world: World, entity: Entity, dx: number, dy: number): void {
  const [box, rigid] = [world.write(entity, Hitbox), world.write(entity, Rigid)];
  const moved = ({ x, y }: Point): Point => ({ x: x + dx, y: y + dy });
  if (box) Object.assign(box, moved(box));
  if (rigid) Object.assign(rigid, moved(rigid), { outline: rigid.outline.map(moved) });
}
