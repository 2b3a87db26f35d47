import { event } from '../ecs/event.ts';
import { query } from '../ecs/query.ts';
import type { World } from '../ecs/world.ts';
import { leftOf, rightOf } from '../physics/box.ts';
import { clamp } from '../physics/math.ts';
import { hugGround, moveX, shift, squeezeOut } from '../physics/move.ts';
import { DT } from '../physics/time.ts';
import { Rigid } from './bodies/rigid.ts';
import { CurrentLevel } from './current-level.ts';
import { Dead } from './hero/hero.ts';
import { launch, Motion, type Character } from './motion.ts';
import type { Feature } from './phases.ts';
import { Moving } from './solids.ts';
import { Hitbox } from './thing.ts';

/** Tiles. Whoever a platform only just catches slips out of its way. */
const SLIP_FROM_PLATFORM = 0.36;
/** Loose bodies are more forgiving still: they crush only where there is nowhere to go. */
const SLIP_FROM_BODY = 1.05;
/** Tiles a second. Ground that slows sharply after rising this fast throws its rider. */
const THROW_SPEED = 7;
/** The hero falls faster than bodies do, and needs more speed to be thrown as high. */
const THROW_SCALE = 1.5;

export const Crushed = event('Crushed');

const Characters = query({ box: Hitbox, motion: Motion }, { without: [Dead] });

function carry(world: World, { entity, box, motion }: Character): void {
  const moving = world.read(motion.ground, Moving);
  const rigid = world.read(motion.ground, Rigid);
  const arm = rigid ? clamp(rigid.x, leftOf(box), rightOf(box)) - rigid.x : 0;
  const dx = moving?.dx ?? 0;
  const dy = moving ? moving.dy + moving.turn * arm : 0;

  if (motion.platformVy < -THROW_SPEED && dy / DT > motion.platformVy * 0.75) {
    launch(world, entity, motion, -motion.platformVy * THROW_SCALE);
    motion.platformVy = 0;
    return;
  }
  motion.platformVx = dx / DT;
  motion.platformVy = dy / DT;
  if (dx === 0 && dy === 0) return;

  const { space } = world.resource(CurrentLevel);
  const passing = { ledges: false, entity: motion.ground };
  shift(space, box, true, Math.min(dy, 0), passing);
  moveX(space, box, dx, passing);
  if (dy > 0) hugGround(space, box, dy * 1.5);
}

function carryRiders(world: World): void {
  for (const character of world.queryAwake(Characters))
    if (character.motion.grounded) carry(world, character);
}

function shoveOrCrush(world: World): void {
  const { space } = world.resource(CurrentLevel);
  for (const { entity, box } of world.queryAwake(Characters)) {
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
