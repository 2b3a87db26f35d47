import type { World } from '../../ecs/world.ts';
import { isSlopedCeiling, slideRoundCorner } from '../../physics/move.ts';
import { THROUGH_LEDGES } from '../../physics/space.ts';
import { DT } from '../../physics/time.ts';
import { axisOf, Button } from '../buttons.ts';
import { CurrentLevel } from '../current-level.ts';
import { emitCue } from '../emit-cue.ts';
import { travel } from '../motion.ts';
import { activeHeroes, HeadBumped, type HeroRow } from './hero.ts';
import { jump, refresh } from './jump.ts';
import { chooseMove, moveNamed } from './moves/moves.ts';
import type { HeroContext } from './moves/move.ts';
import { pose } from './pose.ts';
import { push } from './push.ts';
import { HeroTuning } from './tuning.ts';

export function controlHeroes(world: World): void {
  for (const row of activeHeroes(world)) control(contextFor(world, row));
}

/** One tick of a hero. The order of these steps is part of how it feels. */
function control(context: HeroContext): void {
  const { world, hero, steerY } = context;
  updateTimers(context);
  chooseMove(context);
  context.move.update(context);
  if (!context.move.keepsJump) jump(context);
  // A jump ends the state that it was made from.
  if (hero.move !== context.move.name) context.move = moveNamed(hero.move);
  avoidHeadCorner(context);

  const diving = hero.medium === 'water' && steerY > 0;
  const passing = diving || context.move.passesLedges?.(context) ? THROUGH_LEDGES : undefined;
  const wall = travel(world, context, passing);
  pose(context, wall !== undefined && push(context, wall));
}

function contextFor(world: World, row: HeroRow): HeroContext {
  // Listed one by one, since spreading the row is slow.
  const { entity, hero, player, input, assists, inventory, box, motion, state, dead } = row;
  const { space } = world.resource(CurrentLevel);
  const tuning = world.resource(HeroTuning);
  const steerX = axisOf(input.held, Button.Left, Button.Right);
  const steerY = axisOf(input.held, Button.Up, Button.Down);
  const move = moveNamed(hero.move);
  return {
    entity,
    hero,
    player,
    input,
    assists,
    inventory,
    box,
    motion,
    state,
    dead,
    world,
    space,
    tuning,
    steerX,
    steerY,
    move,
  };
}

const countDown = (ticks: number): number => Math.max(ticks - 1, 0);

/** Coyote time and input buffering. */
function updateTimers(context: HeroContext): void {
  const { world, hero, input, box, motion, move, tuning } = context;
  // A landing is only known once its tick is over, so a press has to outlive that tick too.
  const buffer = tuning.bufferTicks + 2;
  hero.jumpBuffer = input.pressed & Button.Jump ? buffer : countDown(hero.jumpBuffer);
  hero.dashBuffer = input.pressed & Button.Dash ? buffer : countDown(hero.dashBuffer);
  hero.minJumpTicks = countDown(hero.minJumpTicks);
  hero.wallJumpLockout = countDown(hero.wallJumpLockout);
  hero.bonkRest = countDown(hero.bonkRest);
  hero.lastY = box.y;

  const supported = motion.grounded || move.supports;
  hero.coyote = supported ? tuning.coyoteTicks + 1 : countDown(hero.coyote);
  if (supported) hero.footing = motion.ground;
  if (supported || hero.medium === 'water') refresh(world, context);
}

function avoidHeadCorner({ world, entity, space, hero, box, motion, tuning }: HeroContext): void {
  if (motion.vy >= 0) return;
  const rise = motion.vy * DT;
  const ceiling = space.sweepY(box, rise);
  if (!ceiling || isSlopedCeiling(ceiling)) return;
  const sides = motion.vx === 0 ? [-1, 1] : [Math.sign(motion.vx)];
  if (slideRoundCorner(space, box, true, rise, tuning.cornerReach, sides)) return;
  if (-motion.vy > tuning.bonkSpeed && hero.bonkRest === 0) emitCue(world, 'bonk', entity);
  hero.bonkRest = tuning.bonkRestTicks;
  world.emit(HeadBumped, { entity: ceiling.entity, hero: entity });
}
