import { query } from '../../src/ecs/query.ts';
import type { World } from '../../src/ecs/world.ts';
import { Cued } from '../../src/game/cues.ts';
import { heroOf } from '../../src/game/hero/hero.ts';
import { Progress } from '../../src/game/progress.ts';
import { Hitbox, Thing } from '../../src/game/thing.ts';
import { Hasher } from '../../src/level/hasher.ts';
import { playInputs } from '../../src/replay/play.ts';
import type { Inputs } from '../../src/replay/run.ts';

export const TICKS_PER_MARK = 60;

const Boxes = query({ thing: Thing, box: Hitbox });

/**
 * Plays a run, and gives a short hash for each second of it. The hashes cover what a player or a
 * trace can see, to the last bit, and nothing of how the code holds its state.
 */
export function pathOf(world: World, inputs: Inputs): string[] {
  const hasher = new Hasher();
  const marks: string[] = [];
  world.observe(Cued, (_, { name, kind }) => hasher.text(name).text(kind));

  function mark(): void {
    const { won, deaths, coins, gems } = world.resource(Progress);
    const places = world.queryAll(Boxes).map(({ thing, box }) => `${thing.kind} ${box.x} ${box.y}`);
    marks.push(hasher.data([won, deaths, coins, gems, places.sort()]).toString().slice(0, 4));
  }

  playInputs(world, inputs, () => {
    const { box, motion } = heroOf(world);
    hasher.data([box.x, box.y, motion.vx + motion.platformVx, motion.vy, Number(motion.grounded)]);
    if (world.resource(Progress).tick % TICKS_PER_MARK === 0) mark();
  });
  mark();
  return marks;
}
