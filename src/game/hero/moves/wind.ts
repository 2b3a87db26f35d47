import { approach } from '../../../physics/math.ts';
import { DT } from '../../../physics/time.ts';
import { emitCue } from '../../emit-cue.ts';
import { takeOff } from '../../motion.ts';
import { windAt, WindTuning } from '../../terrain/updraft.ts';
import { setMedium } from '../medium.ts';
import { steer } from '../steer.ts';
import type { Move } from './move.ts';

/** Lifted by an updraft. Holding down dives through it. */
export const windMove: Move = {
  name: 'wind',
  canEnter: ({ world, box, steerY }) => steerY <= 0 && windAt(world, box) > 0,
  update(context) {
    const { world, entity, hero, box, motion } = context;
    const isCaught = hero.medium !== 'wind';
    setMedium(context, 'wind');
    // Bobbing at the top goes in and out of the wind, and is not worth a sound each time.
    if (isCaught && windAt(world, { ...box, y: box.y - 1 }) > 0) emitCue(world, 'updraft', entity);
    steer(context);
    hero.jumping = false;
    const { pull } = world.resource(WindTuning);
    takeOff(motion, approach(-motion.vy, windAt(world, box), pull * DT));
  },
};
