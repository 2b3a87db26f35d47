import { Cued, type CueName } from '../game/cues.ts';
import { heroOf, type HeroRow } from '../game/hero/hero.ts';
import { isPartnerIn } from '../game/party/drop-in.ts';
import { Progress } from '../game/progress.ts';
import type { Level } from '../level/level.ts';
import { playInputs, resultOf, worldFor, type Result } from './play.ts';
import type { Run } from './run.ts';

/** `x` is a hero's middle and `y` its feet. */
interface HeroFrame {
  readonly x: number;
  readonly y: number;
  readonly vx: number;
  readonly vy: number;
  readonly grounded: boolean;
}

/** Player one's hero at the end of one tick. */
export interface Frame extends HeroFrame {
  readonly tick: number;
  /** Player two's, while it is in the game. */
  readonly partner?: HeroFrame;
  readonly events: CueName[];
}

/** Hides the last bits, so that standing on row 6 reads as 6. */
const rounded = (value: number): number => Math.round(value * 1e6) / 1e6 + 0;

const frameOf = ({ box, motion }: HeroRow): HeroFrame => ({
  x: rounded(box.x),
  y: rounded(box.y),
  vx: rounded(motion.vx + motion.platformVx),
  vy: rounded(motion.vy),
  grounded: motion.grounded,
});

/** Plays a run, and reports every tick. */
export function traceRun(level: Level, run: Run, report: (frame: Frame) => void): Result {
  const world = worldFor(level, run);
  const cues = world.subscribe(Cued);
  playInputs(world, run.inputs, () => {
    report({
      tick: world.resource(Progress).tick,
      ...frameOf(heroOf(world)),
      ...(isPartnerIn(world) && { partner: frameOf(heroOf(world, 1)) }),
      events: cues.drain().map(({ name }) => name),
    });
  });
  return resultOf(world);
}
