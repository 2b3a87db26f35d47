import type { World } from '../../../ecs/world.ts';
import { middleOf } from '../../../physics/box.ts';
import { approach } from '../../../physics/math.ts';
import { DT } from '../../../physics/time.ts';
import { Button } from '../../buttons.ts';
import { CurrentLevel, flowAt } from '../../current-level.ts';
import { emitCue } from '../../emit-cue.ts';
import { rule, tuning } from '../../versioned.ts';
import { activeHeroes } from '../hero.ts';
import { jumpAs } from '../jump.ts';
import { setMedium } from '../medium.ts';
import type { HeroContext, Move } from './move.ts';

export const SwimTuning = tuning('swim', {
  speed: 5.5,
  strokeSpeed: 8,
  floatSpeed: 1.6,
  /** Tiles a second, each second. */
  paddle: 30,
  plungeDrag: 90,
  /** Tiles from the surface down to the hero's middle: afloat, and near enough to leap out. */
  floatDepth: 0.1,
  leapDepth: 0.6,
});

/** The hero floats up, steers in any direction, and leaps out at the surface. */
export const swimMove: Move = {
  name: 'swim',
  pose: 'swim',

  canEnter({ world, hero, box, motion }) {
    if (!flowAt(world, 'water', box.x, middleOf(box))) return false;
    return !hero.jumping || -motion.vy <= world.resource(SwimTuning).strokeSpeed;
  },

  update(context) {
    const { world, hero, box, motion, input } = context;
    const { floatDepth, leapDepth } = world.resource(SwimTuning);
    setMedium(context, 'water');
    hero.jumping = false;
    paddle(context);

    const middle = middleOf(box);
    const depth = flowAt(world, 'water', box.x, middle - 1) ? Infinity : middle % 1;
    hero.stroking &&= (input.held & Button.Jump) !== 0;
    if ((hero.jumpBuffer > 0 || hero.stroking) && depth < leapDepth) return leapOut(context);
    if (hero.jumpBuffer > 0) stroke(context);
    motion.vy = Math.max(motion.vy, Math.min((floatDepth - depth) / DT, 0));
  },
};

function paddle({ world, motion, input, steerX, steerY }: HeroContext): void {
  const { speed, strokeSpeed, floatSpeed, paddle, plungeDrag } = world.resource(SwimTuning);
  motion.platformVx = motion.platformVy = 0;
  motion.vx = approach(motion.vx, steerX * speed, paddle * DT);
  const steer = steerY || (input.held & Button.Jump ? -1 : 0);
  const drag = Math.abs(motion.vy) > strokeSpeed ? plungeDrag : paddle;
  motion.vy = approach(motion.vy, steer * speed || -floatSpeed, drag * DT);
}

function stroke({ world, entity, hero, motion }: HeroContext): void {
  hero.jumpBuffer = 0;
  hero.stroking = true;
  motion.vy = -world.resource(SwimTuning).strokeSpeed;
  emitCue(world, 'swim', entity);
}

function leapOut(context: HeroContext): void {
  context.hero.stroking = false;
  jumpAs('jump', context, context.tuning.jumpHeight);
  // It is in the water for the rest of this tick.
  context.hero.move = swimMove.name;
}

/** Water in the level's last row is as deep as it goes, and not a pit. */
export const holdSwimmers = rule(function holdSwimmers(world: World): void {
  const { height } = world.resource(CurrentLevel).layout;
  for (const { hero, box, motion } of activeHeroes(world)) {
    if (box.y <= height || hero.lastY > height || !flowAt(world, 'water', box.x, height - 1))
      continue;
    box.y = height;
    motion.vy = 0;
  }
});
