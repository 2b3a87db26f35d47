import { tag, type Entity, type Component } from '../../ecs/component.ts';
import { optional, query } from '../../ecs/query.ts';
import { context, resource } from '../../ecs/resource.ts';
import type { World } from '../../ecs/world.ts';
import { boundsOf } from '../../physics/box.ts';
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
import { emitCue } from '../emit-cue.ts';
import { CurrentLevel } from '../current-level.ts';
import { theHero } from '../hero/hero.ts';
import { Landed, Motion } from '../motion.ts';
import type { Feature } from '../phases.ts';
import { AWAKE_COLUMNS, NeverSleeps } from '../sleep.ts';
import { Moving, Solid } from '../solids.ts';
import { Hitbox } from '../thing.ts';
import { BODY_GRAVITY, Rigid, RigidShape } from './rigid.ts';

/** The hero's mass, and an enemy's. A crate's is 1. */
export const CHARACTER_MASS = 1.4;
/** Tiles a second. Only speed beyond this makes a landing hit harder than standing. */
const GENTLE_LANDING = 8;
/** A jump on to a seesaw should throw its load, not nudge it. */
const SEESAW_STAMP = 5.5;
const OTHER_STAMP = 0.5;
/** Tiles a second lost in one tick. */
const THUD_SPEED = 4;

/** Waits, at rest, for the hero to come near, so that a long level does not start all at once. */
const Dormant = tag('Dormant');

const Engine = context<RigidEngine>('Engine');
const Contacts = resource('Contacts', { impulses: [] as Impulses });

const MovingBodies = query({ rigid: Rigid, shape: RigidShape, box: Hitbox, moving: Moving });
const Blocks = query(
  { box: Hitbox, moving: optional(Moving) },
  { with: [Solid], without: [Rigid] },
);
const Waiting = query({ rigid: Rigid }, { with: [Dormant] });
const Riders = query({ motion: Motion, box: Hitbox });

/** The parts of a body with its centre at `x`, `y`. */
export function body(shape: RigidSpec, x: number, y: number): Component[] {
  const outline = outlineOf(shape, x, y, 0);
  const placed = [Rigid({ x, y, outline, still: TICKS_TO_REST }), Hitbox(boundsOf(outline))];
  return [...placed, RigidShape(shape), Solid(), Moving(), NeverSleeps(), Dormant()];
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

function visitBodies(world: World): void {
  const hero = theHero(world).box;
  for (const { entity, rigid } of world.queryAwake(Waiting)) {
    if (Math.abs(rigid.x - hero.x) > AWAKE_COLUMNS) continue;
    rigid.still = 0;
    world.remove(entity, Dormant);
  }
}

function bearWeight(world: World): void {
  for (const { motion, box } of world.queryAwake(Riders)) {
    if (motion.grounded) press(world, motion.ground, box.x, CHARACTER_MASS * BODY_GRAVITY * DT);
  }
}

function stepBodies(world: World): void {
  const bodies = world.queryAwake(MovingBodies);
  for (const { moving } of bodies) moving.dx = moving.dy = moving.turn = 0;
  if (bodies.every(({ rigid }) => isResting(rigid))) return;

  const before = bodies.map(({ rigid: { x, y, angle, vx, vy } }) => ({ x, y, angle, vx, vy }));
  const contacts = world.resource(Contacts);
  contacts.impulses = world
    .resource(Engine)
    .step(bodies, world.queryAll(Blocks), contacts.impulses);

  bodies.forEach(({ entity, rigid, shape, moving }, index) => {
    const was = before[index] ?? rigid;
    moving.dx = rigid.x - was.x;
    moving.dy = rigid.y - was.y;
    moving.turn = shape.freedom === 'pivots' ? rigid.angle - was.angle : 0;
    const lost = length(was.vx, was.vy) - length(rigid.vx, rigid.vy);
    if (lost > THUD_SPEED) emitCue(world, 'thud', entity, lost);
  });
}

export const dynamics: Feature = (world, schedule) => {
  world.provide(Engine, new RigidEngine(world.resource(CurrentLevel).terrain));
  world.provide(Contacts);
  schedule.add('forces', visitBodies);
  schedule.add('forces', bearWeight);
  schedule.add('bodies', stepBodies);
  world.observe(Landed, (world, { entity, ground, speed }) => {
    const freedom = world.read(ground, RigidShape)?.freedom;
    const box = world.read(entity, Hitbox);
    if (!freedom || !box) return;
    const stamp = freedom === 'pivots' ? SEESAW_STAMP : OTHER_STAMP;
    press(world, ground, box.x, CHARACTER_MASS * stamp * Math.max(speed - GENTLE_LANDING, 0));
    if (freedom === 'pivots' || freedom === 'hangs') emitCue(world, 'creak', ground);
  });
};
