import { approach } from '../../../physics/math.ts';
import { DT } from '../../../physics/time.ts';
import { Button } from '../../buttons.ts';
import { emitCue } from '../../emit-cue.ts';
import { Bearer, isCarrying } from '../../pennant/state.ts';
import { PennantTuning } from '../../pennant/tuning.ts';
import { sideWindAt, SideWindTuning } from '../../terrain/side-wind.ts';
import { windAt } from '../../terrain/updraft.ts';
import { isAboutToLand } from '../jump.ts';
import { setMedium } from '../medium.ts';
import { steer } from '../steer.ts';
import { gravityOf } from '../tuning.ts';
import type { HeroContext, Move } from './move.ts';

/**
 * Holding jump in a fall opens the pennant as a sail. A fresh press opens it at once. A jump that is
 * still held opens it only below where the jump began, so that carrying it changes no plain jump.
 * With the wind behind, it opens at the top of the jump.
 */
export const glideMove: Move = {
  name: 'glide',
  pose: 'glide',
  catchesWind: true,

  countDown({ world, entity, input }) {
    const bearer = input.pressed & Button.Jump ? world.write(entity, Bearer) : undefined;
    if (bearer) bearer.sailBelow = -Infinity;
  },

  canEnter(context) {
    const { world, entity, hero, input, box, motion } = context;
    // The press may yet be spent on a jump.
    if (input.pressed & Button.Jump || !canSail(context)) return false;
    if (windAt(world, box) > 0) return true;
    if (motion.vy > 0 && sideWindAt(world, box) * context.state.facing > 0) return true;
    return (
      motion.vy > 0 &&
      box.y > world.require(entity, Bearer).sailBelow &&
      !(hero.jumpBuffer > 0 && isAboutToLand(context))
    );
  },

  canStay: (context) => canSail(context),

  enter({ world, entity, hero }) {
    hero.jumping = false;
    emitCue(world, 'sail', entity);
  },

  update(context) {
    const { world, entity, hero, box, motion, tuning } = context;
    const { glideFallSpeed, glideBraking, sailLift } = world.resource(PennantTuning);
    const wind = windAt(world, box);
    const isBlown = sideWindAt(world, box) !== 0;
    if (isBlown && hero.medium !== 'wind') emitCue(world, 'gust', entity);
    setMedium(context, wind > 0 || isBlown ? 'wind' : 'air');
    steer(context);
    const sink = glideFallSpeed * (isBlown ? world.resource(SideWindTuning).sailSink : 1);
    const target = wind > 0 ? -wind * sailLift : sink;
    motion.vy = approach(
      motion.vy,
      target,
      (motion.vy > target ? glideBraking : gravityOf(tuning) / 2) * DT,
    );
  },
};

function canSail(context: HeroContext): boolean {
  const { world, entity, input, motion, steerY } = context;
  if (!(input.held & Button.Jump) || motion.grounded || steerY > 0) return false;
  return isCarrying(world, entity);
}
