import { Cued, type CueName } from '../game/cues.ts';
import { heroOf } from '../game/hero/hero.ts';
import { Progress } from '../game/progress.ts';
import type { Level } from '../level/level.ts';
import { playInputs, resultOf, worldFor, type Result } from './play.ts';
import type { Run } from './run.ts';

/** The hero at the end of one tick. `x` is its middle and `y` its feet. */
export interface Frame {
  readonly tick: number;
  readonly x: number;
  readonly y: number;
  readonly vx: number;
  readonly vy: number;
  readonly grounded: boolean;
  readonly events: CueName[];
}

/** Hides the last bits, so that standing on row 6 reads as 6. */
const rounded = (value: number): number => Math.round(value * 1e6) / 1e6 + 0;

/** Plays a run, and reports every tick. */
export function traceRun(level: Level, run: Run, report: (frame: Frame) => void): Result {
  const world = worldFor(level, run);
  const cues = world.subscribe(Cued);
  playInputs(world, run.inputs, () => {
    const { box, motion } = heroOf(world);
    report({
      tick: world.resource(Progress).tick,
      x: rounded(box.x),
      y: rounded(box.y),
      vx: rounded(motion.vx + motion.platformVx),
      vy: rounded(motion.vy),
      grounded: motion.grounded,
      events: cues.drain().map(({ name }) => name),
    });
  });
  return resultOf(world);
}
