import { event } from '../ecs/event.ts';
import { query } from '../ecs/query.ts';
import type { World } from '../ecs/world.ts';
import { leftOf, rightOf } from '../physics/box.ts';
import { clamp } from '../physics/math.ts';
import { hugGround, moveX, shift, squeezeOut } from '../physics/move.ts';
import { DT } from '../physics/time.ts';
import { Rigid } from './bodies/rigid.ts';
import { Course } from './course.ts';
import { Dead } from './hero/hero.ts';
import { launch, Motion, type Actor } from './motion.ts';
import type { Feature } from './phases.ts';
import { Moving } from './solids.ts';
import { Box } from './thing.ts';

/** Tiles. Whoever a platform only just catches slips out of its way. */
const SLIP_FROM_PLATFORM = 0.36;
/** Loose bodies are more forgiving still: they crush only where there is nowhere to go. */
const SLIP_FROM_BODY = 1.05;
/** Tiles a second. Ground that slows sharply after rising this fast throws its rider. */
const THROW_SPEED = 7;
/** The hero falls faster than bodies do, and needs more speed to be thrown as high. */
const THROW_SCALE = 1.5;

export const Crushed = event('Crushed');

const Actors = query({ box: Box, motion: Motion }, { without: [Dead] });

function carry(world: World, { entity, box, motion }: Actor): void {
  const moving = world.peek(motion.ground, Moving);
  const rigid = world.peek(motion.ground, Rigid);
  const arm = rigid ? clamp(rigid.x, leftOf(box), rightOf(box)) - rigid.x : 0;
  const dx = moving?.dx ?? 0;
  const dy = moving ? moving.dy + moving.turn * arm : 0;

  if (motion.lentY < -THROW_SPEED && dy / DT > motion.lentY * 0.75) {
    launch(world, entity, motion, -motion.lentY * THROW_SCALE);
    motion.lentY = 0;
    return;
  }
  motion.lentX = dx / DT;
  motion.lentY = dy / DT;
  if (dx === 0 && dy === 0) return;

  const { space } = world.resource(Course);
  const passing = { ledges: false, entity: motion.ground };
  shift(space, box, true, Math.min(dy, 0), passing);
  moveX(space, box, dx, passing);
  if (dy > 0) hugGround(space, box, dy * 1.5);
}

function carryRiders(world: World): void {
  for (const actor of world.query(Actors)) if (actor.motion.grounded) carry(world, actor);
}

function shoveOrCrush(world: World): void {
  const { space } = world.resource(Course);
  for (const { entity, box } of world.query(Actors)) {
    const obstacle = space.obstacleAt(box);
    if (!obstacle) continue;
    const reach = obstacle.rigid ? SLIP_FROM_BODY : SLIP_FROM_PLATFORM;
    if (!squeezeOut(space, box, reach)) world.emit(Crushed, { entity });
  }
}

export const riding: Feature = (_, schedule) => {
  schedule.add('riders', carryRiders);
  schedule.add('riders', shoveOrCrush);
};
