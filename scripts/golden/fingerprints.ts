import { query } from '../../src/ecs/query.ts';
import { CATALOGUE } from '../../src/game/catalogue.ts';
import { Progress } from '../../src/game/progress.ts';
import { Hitbox } from '../../src/game/thing.ts';
import { Hasher } from '../../src/level/hasher.ts';
import { readLevel } from '../../src/level/read.ts';
import { playInputs, worldFor } from '../../src/replay/play.ts';
import { readRun } from '../../src/replay/run-text.ts';
import type { Case } from '../engines/replay-cases.ts';

const Boxes = query({ box: Hitbox });

/** For each tick, a short hash of where everything is. How the code holds its state is left free. */
export function fingerprintsOf({ level, run }: Case): string[] {
  const replay = readRun(run);
  const world = worldFor(readLevel(level, CATALOGUE).level, replay);
  const fingerprints: string[] = [];
  playInputs(world, replay.inputs, () => {
    const { won, deaths, coins, gems } = world.resource(Progress);
    const places = world.queryAll(Boxes).map(({ box }) => [box.x, box.y]);
    fingerprints.push(new Hasher().data([won, deaths, coins, gems, places]).toString().slice(0, 4));
  });
  return fingerprints;
}
