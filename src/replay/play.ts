import type { World } from '../ecs/world.ts';
import { CATALOGUE } from '../game/catalogue.ts';
import { Progress } from '../game/progress.ts';
import { rulesetOf } from '../game/rules/rulesets.ts';
import { createWorld, step } from '../game/simulation.ts';
import { hashState } from '../game/state-hash.ts';
import { hashLevel } from '../level/hash.ts';
import { InputError, quote } from '../level/input-error.ts';
import type { Level } from '../level/level.ts';
import type { Inputs, Run } from './run.ts';

export interface Result {
  readonly outcome: 'won' | 'unfinished';
  readonly ticks: number;
  readonly deaths: number;
  readonly coins: number;
  readonly gems: number;
  /** Whether it was won at a secret flag. */
  readonly secret: boolean;
  /** Of the world's whole state at the end. */
  readonly hash: string;
}

/** Refuses a run made for other rules or another level: it would play, but as nonsense. */
export function checkRunFits(run: Run, level: Level): void {
  rulesetOf(run.rules);
  const hash = hashLevel(level, CATALOGUE);
  if (run.level === undefined || run.level === hash) return;
  const name = level.name ? quote(level.name) : 'this level';
  throw new InputError(
    `This run is for another level: it was made on ${quote(run.level)}, and ${name} is "${hash}".`,
  );
}

export function worldFor(level: Level, run: Run): World {
  checkRunFits(run, level);
  return createWorld(level, run);
}

export function resultOf(world: World): Result {
  const { won, tick, deaths, coins, gems, secret } = world.resource(Progress);
  const outcome = won ? 'won' : 'unfinished';
  return { outcome, ticks: tick, deaths, coins, gems, secret, hash: hashState(world) };
}

/** Feeds a world its inputs until they run out or it is won. */
export function playInputs(world: World, inputs: Inputs, afterTick?: () => void): void {
  const progress = world.resource(Progress);
  for (const buttons of inputs) {
    if (progress.won) return;
    step(world, buttons);
    afterTick?.();
  }
}

export function playRun(level: Level, run: Run): Result {
  const world = worldFor(level, run);
  playInputs(world, run.inputs);
  return resultOf(world);
}
