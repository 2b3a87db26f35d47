// npm run prove -- [LEVEL...] [--only main|full|secret|checkpoints] [--fresh] [--quick] [--effort N]

import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { print } from '../../src/cli/output.ts';
import { LATEST_RULES } from '../../src/game/rules/rulesets.ts';
import { quote } from '../../src/level/input-error.ts';
import type { Level } from '../../src/level/level.ts';
import { TICKS_PER_SECOND } from '../../src/physics/time.ts';
import { Attempt } from '../../src/replay/attempt.ts';
import { writeRun } from '../../src/replay/run-text.ts';
import type { Run } from '../../src/replay/run.ts';
import { ease } from '../../src/solver/fairness/ease.ts';
import { PlayedRoute } from '../../src/solver/fairness/route.ts';
import { fromCheckpoint } from '../../src/solver/from-checkpoint.ts';
import { MANY_WAYPOINTS } from '../../src/solver/plan/tour.ts';
import { explainFailure } from '../../src/solver/report.ts';
import type { Solution } from '../../src/solver/solution.ts';
import { solve } from '../../src/solver/solve.ts';
import {
  passesWaypoints,
  waypointsIn,
  waypointsLeft,
  type Waypoint,
} from '../../src/solver/waypoints.ts';
import { readArgs, refuse } from '../args.ts';
import {
  checkpointsOf,
  hasSecretFlag,
  shows,
  windowIn,
  type Checkpoint,
  type Claim,
} from './claims.ts';
import { readRunAt, type ProofFiles } from './files.ts';
import { persevere } from './persevere.ts';
import { forEachLevel } from './script.ts';

/** `wanted` is in ticks: a route with a narrower window is searched for a gentler way. */
const ROUTES = {
  main: { path: 'mainPath', key: 'via', claim: {}, wanted: 9 },
  full: { path: 'fullPath', key: 'via-all', claim: { all: true }, wanted: 5 },
  secret: { path: 'secretPath', key: 'via-secret', claim: { secret: true }, wanted: 5 },
} as const;
/** In searches' worth of steps. */
const EASING_EFFORT = 2;
const PARTS = ['main', 'full', 'secret', 'checkpoints'];

const { values: flags, positionals } = readArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string', multiple: true, default: PARTS },
    fresh: { type: 'boolean' },
    quick: { type: 'boolean' },
    effort: { type: 'string', default: '1' },
  },
});
const steps = Number(flags.effort) * 1_000_000;
if (!(steps > 0)) refuse('--effort is in millions of steps, and must be above 0.');
for (const part of flags.only) {
  if (!PARTS.includes(part)) refuse(`--only takes ${PARTS.join(', ')}, not ${quote(part)}.`);
}

/** Waypoints that are close together leave little to search for, so a leg that takes long has a fault. */
const patienceFor = (via: readonly Waypoint[]): number =>
  via.length > MANY_WAYPOINTS ? steps / 12 : steps;

/** The run on disk, if its inputs still do the job, even if the level or the rules have changed since. */
function kept(
  level: Level,
  path: string,
  claim: Claim,
  via: readonly Waypoint[] = [],
): Run | undefined {
  const old = readRunAt(path);
  const run =
    old && Attempt.resume(level, { ...old, rules: LATEST_RULES, level: undefined }).toRun();
  if (!run || !shows(level, run, claim)) return undefined;
  return passesWaypoints(via, new PlayedRoute(level, run).trail) ? run : undefined;
}

/** Keeps the old run or searches for a new one, writes it, and says whether there is one. */
function settle(
  label: string,
  path: string,
  old: Run | undefined,
  search: () => Solution,
): boolean {
  const found = old && !flags.fresh ? undefined : search();
  const run = found ? found.outcome === 'won' && found.run : old;
  if (!run) {
    print(`  ${label}: FAILED. ${found ? explainFailure(found) : ''}`);
    return false;
  }
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, writeRun(run));
  const how = found ? `found in ${Math.ceil(found.steps / 1000)}k steps` : 'kept';
  print(`  ${label}: ${(run.inputs.length / TICKS_PER_SECOND).toFixed(1)} s, ${how}`);
  return true;
}

function proveRoute(proofFiles: ProofFiles, which: keyof typeof ROUTES): boolean {
  const { level } = proofFiles;
  const { key, claim } = ROUTES[which];
  const path = proofFiles[ROUTES[which].path];
  const via = waypointsIn(level, key);
  const wanted = (which === 'main' && windowIn(level)) || ROUTES[which].wanted;
  return settle(which, path, kept(level, path, claim, via), () => {
    const found = persevere(level, {
      ...claim,
      via,
      steps,
      patience: patienceFor(via),
      polish: flags.quick ? 0 : undefined,
    });
    if (found.outcome !== 'won' || flags.quick) return found;
    return {
      ...found,
      run: ease(level, found.run, { ...claim, via, steps: EASING_EFFORT * steps, wanted }),
    };
  });
}

/** Follows a known run to the checkpoint or, if none goes there, finds one that does. Then gives up, and wins. */
function winAfterDeath(
  { level, mainPath, fullPath }: ProofFiles,
  checkpoint: Checkpoint,
): Solution {
  const known = [mainPath, fullPath].flatMap((path) => kept(level, path, {}) ?? []);
  let route = known
    .map((run) => new PlayedRoute(level, run))
    .find(({ checkpoints }) => checkpoints.has(checkpoint.index));
  if (!route) {
    const detour = solve(level, { via: [checkpoint], steps, polish: 0 });
    if (detour.outcome !== 'won') return detour;
    route = new PlayedRoute(level, detour.run);
  }
  const tick = route.checkpoints.get(checkpoint.index) ?? 0;
  const via = waypointsLeft(waypointsIn(level, 'via'), route.trail.slice(0, tick + 1));
  return persevere(level, {
    after: fromCheckpoint(route.until(tick)),
    via,
    steps,
    patience: patienceFor(via),
    polish: 0,
  });
}

function proveCheckpoints(proofFiles: ProofFiles): boolean {
  const { level, checkpointPath } = proofFiles;
  const checkpoints = checkpointsOf(level);
  const wanted = checkpoints.map(checkpointPath);
  for (const path of proofFiles.checkpointPaths()) if (!wanted.includes(path)) rmSync(path);
  return checkpoints
    .map((respawn) => {
      const path = checkpointPath(respawn);
      return settle(
        `checkpoint ${respawn.x},${respawn.y}`,
        path,
        kept(level, path, { respawn }),
        () => winAfterDeath(proofFiles, respawn),
      );
    })
    .every(Boolean);
}

forEachLevel(positionals, (proofFiles) => {
  print(proofFiles.id);
  const wants = (part: string): boolean => flags.only.includes(part);
  if (wants('main') && !proveRoute(proofFiles, 'main')) return false;
  const isFull = !wants('full') || proveRoute(proofFiles, 'full');
  const isSecret =
    !wants('secret') || !hasSecretFlag(proofFiles.level) || proveRoute(proofFiles, 'secret');
  return (!wants('checkpoints') || proveCheckpoints(proofFiles)) && isFull && isSecret;
});
