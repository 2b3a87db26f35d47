import { tag, type Entity, type Part } from '../../ecs/component.ts';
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
import { announce } from '../announce.ts';
import { Course } from '../course.ts';
import { theHero } from '../hero/hero.ts';
import { Landed, Motion } from '../motion.ts';
import type { Feature } from '../phases.ts';
import { AWAKE_COLUMNS, NeverSleeps } from '../sleep.ts';
import { Moving, Solid } from '../solids.ts';
import { Box } from '../thing.ts';
import { BODY_GRAVITY, Rigid, RigidShape } from './rigid.ts';

/** The hero's mass, and an enemy's. A crate's is 1. */
export const ACTOR_MASS = 1.4;
/** Tiles a second. Only speed beyond this makes a landing hit harder than standing. */
const GENTLE_LANDING = 8;
/** A jump on to a seesaw should throw its load, not nudge it. */
const SEESAW_STAMP = 5.5;
const OTHER_STAMP = 0.5;
/** Tiles a second lost in one tick. */
const THUD_SPEED = 4;

/** Waits, at rest, for the hero to come near, so that a long level does not start all at once. */
const Unvisited = tag('Unvisited');

const Engine = context<RigidEngine>('Engine');
const Contacts = resource('Contacts', { impulses: [] as Impulses });

const MovingBodies = query({ rigid: Rigid, shape: RigidShape, box: Box, moving: Moving });
const Blocks = query({ box: Box, moving: optional(Moving) }, { with: [Solid], without: [Rigid] });
const Waiting = query({ rigid: Rigid }, { with: [Unvisited] });
const Riders = query({ motion: Motion, box: Box });

/** The parts of a body with its centre at `x`, `y`. */
export function body(shape: RigidSpec, x: number, y: number): Part[] {
  const outline = outlineOf(shape, x, y, 0);
  const placed = [Rigid({ x, y, outline, still: TICKS_TO_REST }), Box(boundsOf(outline))];
  return [...placed, RigidShape(shape), Solid(), Moving(), NeverSleeps(), Unvisited()];
}

/** Gives a body a downward impulse from above `x`. Only a seesaw is turned by it. */
function press(world: World, entity: Entity, x: number, impulse: number): void {
  const rigid = world.get(entity, Rigid);
  const shape = world.peek(entity, RigidShape);
  if (!rigid || !shape) return;
  if (shape.freedom === 'pivots') rigid.spin += (impulse * (x - rigid.x)) / shape.inertia;
  else rigid.vy += impulse / shape.mass;
  rouse(rigid);
}

function visitBodies(world: World): void {
  const hero = theHero(world).box;
  for (const { entity, rigid } of world.query(Waiting)) {
    if (Math.abs(rigid.x - hero.x) > AWAKE_COLUMNS) continue;
    rigid.still = 0;
    world.remove(entity, Unvisited);
  }
}

function bearWeight(world: World): void {
  for (const { motion, box } of world.query(Riders)) {
    if (motion.grounded) press(world, motion.ground, box.x, ACTOR_MASS * BODY_GRAVITY * DT);
  }
}

function stepBodies(world: World): void {
  const bodies = world.query(MovingBodies);
  for (const { moving } of bodies) moving.dx = moving.dy = moving.turn = 0;
  if (bodies.every(({ rigid }) => isResting(rigid))) return;

  const before = bodies.map(({ rigid: { x, y, angle, vx, vy } }) => ({ x, y, angle, vx, vy }));
  const contacts = world.resource(Contacts);
  contacts.impulses = world.resource(Engine).step(bodies, world.all(Blocks), contacts.impulses);

  bodies.forEach(({ entity, rigid, shape, moving }, index) => {
    const was = before[index] ?? rigid;
    moving.dx = rigid.x - was.x;
    moving.dy = rigid.y - was.y;
    moving.turn = shape.freedom === 'pivots' ? rigid.angle - was.angle : 0;
    const lost = length(was.vx, was.vy) - length(rigid.vx, rigid.vy);
    if (lost > THUD_SPEED) announce(world, 'thud', entity, lost);
  });
}

export const dynamics: Feature = (world, schedule) => {
  world.provide(Engine, new RigidEngine(world.resource(Course).terrain));
  world.provide(Contacts);
  schedule.add('forces', visitBodies);
  schedule.add('forces', bearWeight);
  schedule.add('bodies', stepBodies);
  world.observe(Landed, (world, { entity, ground, speed }) => {
    const freedom = world.peek(ground, RigidShape)?.freedom;
    const box = world.peek(entity, Box);
    if (!freedom || !box) return;
    const stamp = freedom === 'pivots' ? SEESAW_STAMP : OTHER_STAMP;
    press(world, ground, box.x, ACTOR_MASS * stamp * Math.max(speed - GENTLE_LANDING, 0));
    if (freedom === 'pivots' || freedom === 'hangs') announce(world, 'creak', ground);
  });
};
