import { tag, type Component } from '../../ecs/component.ts';
import type { Entity } from '../../ecs/entity.ts';
import { optional, query } from '../../ecs/query.ts';
import { context, resource } from '../../ecs/resource.ts';
import { on, type World } from '../../ecs/world.ts';
import { boundsOf } from '../../physics/box.ts';
import { Broadphase } from '../../physics/broadphase.ts';
import { length } from '../../physics/math.ts';
import {
  isResting,
  outlineOf,
  rouse,
  TICKS_TO_REST,
  type RigidSpec,
} from '../../physics/rigid/body.ts';
import type { Impulses } from '../../physics/rigid/contacts.ts';
import { RigidEngine } from '../../physics/rigid/engine.ts';
import { DT } from '../../physics/time.ts';
import { CurrentLevel } from '../current-level.ts';
import { emitCue } from '../emit-cue.ts';
import { Heroes } from '../hero/hero.ts';
import { LandedOn, Motion } from '../motion.ts';
import { Moving } from '../riding.ts';
import { NeverSleeps, SleepTuning } from '../sleep.ts';
import { OneWay, Solid } from '../solids.ts';
import { Hitbox } from '../thing.ts';
import { BodyBroadphase, BodyTuning, Rigid, RigidShape, RigidTuning } from './rigid.ts';

/** Waits, at rest, for a hero to come near, so that a long level does not start all at once. */
const Dormant = tag('Dormant', { systems: [wakeDormantBodies] });

const Simulated = tag('Simulated', {
  requires: () => [Solid(), Moving(), NeverSleeps()],
  systems: [applyRiderWeight, stepBodies],
  observers: [on(LandedOn, takeLanding)],
});

const Engine = context<RigidEngine>('Engine');
const Contacts = resource('Contacts', { impulses: [] as Impulses });

const MovingBodies = query({ rigid: Rigid, shape: RigidShape, box: Hitbox, moving: Moving });
const Blocks = query(
  { box: Hitbox, moving: optional(Moving) },
  { with: [Solid], without: [Rigid, OneWay] },
);
const Waiting = query({ rigid: Rigid }, { with: [Dormant] });
const Riders = query({ motion: Motion, box: Hitbox });

/** The components of a body with its centre at `x`, `y`. */
export function body(shape: RigidSpec, x: number, y: number): Component[] {
  const outline = outlineOf(shape, x, y, 0);
  const placed = [Rigid({ x, y, outline, still: TICKS_TO_REST }), Hitbox(boundsOf(outline))];
  return [...placed, RigidShape(shape), Simulated(), Dormant()];
}

/** Gives a body a downward impulse from above `x`. Only a seesaw is turned by it. */
function press(world: World, entity: Entity, x: number, impulse: number): void {
  const rigid = world.write(entity, Rigid);
  const shape = world.read(entity, RigidShape);
  if (!rigid || !shape) return;
  if (shape.freedom === 'pivots') rigid.spin += (impulse * (x - rigid.x)) / shape.inertia;
  else rigid.vy += impulse / shape.mass;
  rouse(rigid);
}

export function wakeDormantBodies(world: World): void {
  const { awakeColumns } = world.resource(SleepTuning);
  const heroes = world.queryAwake(Heroes);
  for (const { entity, rigid } of world.queryAwake(Waiting)) {
    if (heroes.every(({ box }) => Math.abs(rigid.x - box.x) > awakeColumns)) continue;
    rigid.still = 0;
    world.remove(entity, Dormant);
  }
}

export function applyRiderWeight(world: World): void {
  const { characterMass, gravity } = world.resource(BodyTuning);
  for (const { motion, box } of world.queryAwake(Riders)) {
    if (motion.grounded) press(world, motion.ground, box.x, characterMass * gravity * DT);
  }
}

export function stepBodies(world: World): void {
  const bodies = world.queryAwake(MovingBodies);
  for (const { moving } of bodies) moving.dx = moving.dy = moving.turn = 0;
  if (bodies.every(({ rigid }) => isResting(rigid))) return;

  const before = bodies.map(({ rigid: { x, y, angle, vx, vy } }) => ({ x, y, angle, vx, vy }));
  const contacts = world.resource(Contacts);
  contacts.impulses = world
    .resource(Engine)
    .step(bodies, world.queryAll(Blocks), contacts.impulses);

  const { thudSpeed } = world.resource(BodyTuning);
  bodies.forEach(({ entity, rigid, shape, moving }, index) => {
    const was = before[index] ?? rigid;
    moving.dx = rigid.x - was.x;
    moving.dy = rigid.y - was.y;
    moving.turn = shape.freedom === 'pivots' ? rigid.angle - was.angle : 0;
    const lost = length(was.vx, was.vy) - length(rigid.vx, rigid.vy);
    if (lost > thudSpeed) emitCue(world, 'thud', entity, lost);
  });
}

function takeLanding(world: World, landing: { entity: Entity; x: number; speed: number }): void {
  const { entity, x, speed } = landing;
  const { characterMass, gentleLanding, seesawStamp, otherStamp } = world.resource(BodyTuning);
  const { freedom } = world.require(entity, RigidShape);
  const stamp = freedom === 'pivots' ? seesawStamp : otherStamp;
  press(world, entity, x, characterMass * stamp * Math.max(speed - gentleLanding, 0));
  if (freedom === 'pivots' || freedom === 'hangs') emitCue(world, 'creak', entity);
}

export function provideDynamics(world: World): void {
  const { terrain } = world.resource(CurrentLevel);
  world.provide(Engine, new RigidEngine(terrain, world.resource(RigidTuning)));
  world.provide(BodyBroadphase, new Broadphase());
  world.provide(Contacts);
}
