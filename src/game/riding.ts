import { component } from '../ecs/component.ts';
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
import { Hitbox } from './thing.ts';
import { tuning } from './versioned.ts';

export const RidingTuning = tuning('riding', {
  /** Tiles. Whoever a platform only just catches slips out of its way. */
  slipFromPlatform: 0.36,
  /** Loose bodies are more forgiving still: they crush only where there is nowhere to go. */
  slipFromBody: 1.05,
  /** Ground that was rising this fast throws its rider when it slows to this share of that. */
  throwSpeed: 7,
  throwSlowing: 0.75,
  /** The hero falls faster than bodies do, and needs more speed to be thrown as high. */
  throwScale: 1.5,
});

/** How far a solid's centre moved, and how far it turned, in this tick. */
export const Moving = component(
  'Moving',
  { dx: 0, dy: 0, turn: 0 },
  { systems: [carryRiders, shoveOrCrush] },
);

export const Crushed = event('Crushed');

const Characters = query({ box: Hitbox, motion: Motion }, { without: [Dead] });

function carry(world: World, { entity, box, motion }: Character): void {
  const moving = world.read(motion.ground, Moving);
  const rigid = world.read(motion.ground, Rigid);
  const arm = rigid ? clamp(rigid.x, leftOf(box), rightOf(box)) - rigid.x : 0;
  const dx = moving?.dx ?? 0;
  const dy = moving ? moving.dy + moving.turn * arm : 0;

  const { throwSpeed, throwSlowing, throwScale } = world.resource(RidingTuning);
  if (motion.platformVy < -throwSpeed && dy / DT > motion.platformVy * throwSlowing) {
    launch(world, entity, motion, -motion.platformVy * throwScale);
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

export function carryRiders(world: World): void {
  for (const character of world.queryAwake(Characters))
    if (character.motion.grounded) carry(world, character);
}

export function shoveOrCrush(world: World): void {
  const { slipFromBody, slipFromPlatform } = world.resource(RidingTuning);
  const { space } = world.resource(CurrentLevel);
  for (const { entity, box } of world.queryAwake(Characters)) {
    const obstacle = space.obstacleAt(box);
    if (!obstacle) continue;
    const reach = obstacle.rigid ? slipFromBody : slipFromPlatform;
    if (!squeezeOut(space, box, reach)) world.emit(Crushed, { entity });
  }
}
