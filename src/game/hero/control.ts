import type { World } from '../../ecs/world.ts';
import { slideRoundCorner } from '../../physics/move.ts';
import { THROUGH_LEDGES } from '../../physics/space.ts';
import { DT } from '../../physics/time.ts';
import { emitCue } from '../emit-cue.ts';
import { axisOf, Button, PlayerInput } from '../buttons.ts';
import { CurrentLevel } from '../current-level.ts';
import { travel } from '../motion.ts';
import { Tuned } from '../tuning.ts';
import { canClimbDown, climb } from './climb.ts';
import { dash } from './dash.ts';
import { fall } from './fall.ts';
import { theHero, type HeroContext } from './hero.ts';
import { jump, refresh } from './jump.ts';
import { pose } from './pose.ts';
import { push } from './push.ts';
import { run } from './run.ts';
import { swim } from './swim.ts';

/** One tick of the hero. The order is the feel. */
export function controlHero(world: World): void {
  const context = beginTurn(world);
  remember(context);

  // Each of these takes over from plain running and falling for as long as it applies.
  if (!dash(context) && !climb(context) && !swim(context)) {
    run(context);
    fall(context);
  }
  jump(context);
  avoidHeadCorner(context);

  const diving = context.hero.medium === 'water' && context.steerY > 0;
  const wall = travel(world, context, diving || canClimbDown(context) ? THROUGH_LEDGES : undefined);
  pose(context, wall !== undefined && push(context, wall));
}

function beginTurn(world: World): HeroContext {
  const { entity, hero, box, motion, state, dash, dead } = theHero(world);
  const { held } = world.resource(PlayerInput);
  const { space } = world.resource(CurrentLevel);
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
function remember({ world, hero, box, motion, tuning }: HeroContext): void {
  const { pressed } = world.resource(PlayerInput);
  // A landing is only known once its tick is over, so a press has to outlive that tick too.
  const buffer = tuning.bufferTicks + 2;
  hero.jumpBuffer = pressed & Button.Jump ? buffer : countDown(hero.jumpBuffer);
  hero.dashBuffer = pressed & Button.Dash ? buffer : countDown(hero.dashBuffer);
  hero.minJumpTicks = countDown(hero.minJumpTicks);
  hero.wallJumpLockout = countDown(hero.wallJumpLockout);
  hero.lastY = box.y;

  const supported = motion.grounded || hero.medium === 'ladder';
  hero.coyote = supported ? tuning.coyoteTicks + 1 : countDown(hero.coyote);
  if (supported || hero.medium === 'water') refresh(world);
}

function avoidHeadCorner({ world, entity, space, box, motion, tuning }: HeroContext): void {
  if (motion.vy >= 0) return;
  const rise = motion.vy * DT;
  if (!space.sweepY(box, rise)) return;
  const sides = motion.vx === 0 ? [-1, 1] : [Math.sign(motion.vx)];
  if (slideRoundCorner(space, box, true, rise, tuning.cornerReach, sides)) return;
  if (-motion.vy > tuning.strokeSpeed) emitCue(world, 'bonk', entity);
}
