import type { World } from '../../ecs/world.ts';
import { slideRoundCorner } from '../../physics/move.ts';
import { THROUGH_LEDGES } from '../../physics/space.ts';
import { DT } from '../../physics/time.ts';
import { announce } from '../announce.ts';
import { axisOf, Button, Pad } from '../buttons.ts';
import { Course } from '../course.ts';
import { travel } from '../motion.ts';
import { Tuned } from '../tuning.ts';
import { canClimbDown, climb } from './climb.ts';
import { dash } from './dash.ts';
import { fall } from './fall.ts';
import { theHero, type Turn } from './hero.ts';
import { jump, refresh } from './jump.ts';
import { pose } from './pose.ts';
import { push } from './push.ts';
import { run } from './run.ts';
import { swim } from './swim.ts';

/** One tick of the hero. The order is the feel. */
export function controlHero(world: World): void {
  const turn = beginTurn(world);
  remember(turn);

  // Each of these takes over from plain running and falling for as long as it applies.
  if (!dash(turn) && !climb(turn) && !swim(turn)) {
    run(turn);
    fall(turn);
  }
  jump(turn);
  avoidHeadCorner(turn);

  const diving = turn.hero.medium === 'water' && turn.steerY > 0;
  const wall = travel(world, turn, diving || canClimbDown(turn) ? THROUGH_LEDGES : undefined);
  pose(turn, wall !== undefined && push(turn, wall));
}

function beginTurn(world: World): Turn {
  const { entity, hero, box, motion, state, dash, dead } = theHero(world);
  const { held } = world.resource(Pad);
  const { space } = world.resource(Course);
  const tuning = world.resource(Tuned);
  const steerX = axisOf(held, Button.Left, Button.Right);
  const steerY = axisOf(held, Button.Up, Button.Down);
  return {
    entity,
    hero,
    box,
    motion,
    state,
    dash,
    dead,
    world,
    space,
    tuning,
    held,
    steerX,
    steerY,
  };
}

const countDown = (ticks: number): number => Math.max(ticks - 1, 0);

/** Forgiveness is memory: of ground just left, and of buttons pressed a moment too soon. */
function remember({ world, hero, box, motion, tuning }: Turn): void {
  const { pressed } = world.resource(Pad);
  // A landing is only known once its tick is over, so a press has to outlive that tick too.
  const buffer = tuning.bufferTicks + 2;
  hero.jumpBuffer = pressed & Button.Jump ? buffer : countDown(hero.jumpBuffer);
  hero.dashBuffer = pressed & Button.Dash ? buffer : countDown(hero.dashBuffer);
  hero.committed = countDown(hero.committed);
  hero.wallShy = countDown(hero.wallShy);
  hero.lastY = box.y;

  const supported = motion.grounded || hero.medium === 'ladder';
  hero.coyote = supported ? tuning.coyoteTicks + 1 : countDown(hero.coyote);
  if (supported || hero.medium === 'water') refresh(world);
}

function avoidHeadCorner({ world, entity, space, box, motion, tuning }: Turn): void {
  if (motion.vy >= 0) return;
  const rise = motion.vy * DT;
  if (!space.sweepY(box, rise)) return;
  const sides = motion.vx === 0 ? [-1, 1] : [Math.sign(motion.vx)];
  if (slideRoundCorner(space, box, true, rise, tuning.cornerReach, sides)) return;
  if (-motion.vy > tuning.strokeSpeed) announce(world, 'bonk', entity);
}
