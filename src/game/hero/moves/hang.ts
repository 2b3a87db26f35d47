import { DT } from '../../../physics/time.ts';
import { Bearer } from '../../pennant/state.ts';
import { PennantTuning } from '../../pennant/tuning.ts';
import { setMedium } from '../medium.ts';
import { steer } from '../steer.ts';
import { gravityOf } from '../tuning.ts';
import type { Move } from './move.ts';

/** A throw in the air holds the hero up for a moment: long enough to land on what was thrown. */
export const hangMove: Move = {
  name: 'hang',
  pose: 'throw',

  countDown({ world, entity }) {
    const bearer = world.write(entity, Bearer);
    if (bearer && bearer.hangTicks > 0) bearer.hangTicks--;
  },

  canEnter: ({ world, entity, motion }) =>
    !motion.grounded &&
    (world.read(entity, Bearer)?.hangTicks ?? 0) > 0 &&
    -motion.vy <= world.resource(PennantTuning).hangRiseSpeed,

  update(context) {
    const { hero, motion, tuning } = context;
    setMedium(context, 'air');
    steer(context);
    hero.jumping = false;
    motion.vy = Math.min(motion.vy + gravityOf(tuning) * DT, 0);
  },
};
