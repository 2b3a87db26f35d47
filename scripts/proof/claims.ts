// What each kind of proof has to show. Checking one only replays it.

import { CATALOGUE } from '../../src/game/catalogue.ts';
import { Cued } from '../../src/game/cues.ts';
import { hasAssists } from '../../src/game/players.ts';
import { Progress } from '../../src/game/progress.ts';
import { LATEST_RULES } from '../../src/game/rules/rulesets.ts';
import { countKinds } from '../../src/level/check.ts';
import { layOut } from '../../src/level/layout.ts';
import type { Level, Point } from '../../src/level/level.ts';
import { playInputs, worldFor } from '../../src/replay/play.ts';
import type { Run } from '../../src/replay/run.ts';
import { hasEveryPrize } from '../../src/solver/solve.ts';

export interface Checkpoint extends Point {
  /** Among the level's placements, as `Progress.checkpoint` counts them. */
  readonly index: number;
}

export function checkpointsOf(level: Level): Checkpoint[] {
  return layOut(level, CATALOGUE)
    .placements.flatMap(({ kind, x, y }, index) => (kind === 'checkpoint' ? [{ x, y, index }] : []))
    .sort((a, b) => a.x - b.x);
}

export interface Claim {
  /** It collects every coin and gem, and meets the friend. */
  readonly all?: boolean;
  /** It ends at a secret flag. */
  readonly secret?: boolean;
  /** It dies once, and comes back here. Without this it never dies. */
  readonly respawn?: Checkpoint;
}

/** Whether a run wins under the latest rules, unassisted, in the way that is claimed. */
export function shows(level: Level, run: Run, { all, secret = false, respawn }: Claim): boolean {
  const world = worldFor(level, run);
  const progress = world.resource(Progress);
  let hasFriendToMeet = Boolean(countKinds(level, CATALOGUE).friend);
  let cameBackAt: number | undefined;
  world.observe(Cued, (_, { name, kind }) => {
    if (name === 'sign' && kind === 'friend') hasFriendToMeet = false;
    if (name === 'respawn') cameBackAt = progress.checkpoint;
  });
  playInputs(world, run.inputs);
  const diedAsClaimed = progress.deaths === (respawn ? 1 : 0) && cameBackAt === respawn?.index;
  return (
    run.rules === LATEST_RULES &&
    progress.won &&
    progress.secret === secret &&
    diedAsClaimed &&
    !hasAssists(run) &&
    (!all || (hasEveryPrize(world) && !hasFriendToMeet))
  );
}

export const hasSecretFlag = (level: Level): boolean =>
  Boolean(countKinds(level, CATALOGUE)['secret-flag']);

/** Ticks: the narrowest window that the main route is meant to have, from a `// window:` comment. */
export function windowIn({ comments }: Level): number | undefined {
  const [ticks] = comments.flatMap((comment) => /^window: *(\d+)$/.exec(comment.trim())?.[1] ?? []);
  return ticks === undefined ? undefined : Number(ticks);
}
