import type { World } from '../ecs/world.ts';
import type { Buttons } from '../game/buttons.ts';
import { heroOf } from '../game/hero/hero.ts';
import { Progress } from '../game/progress.ts';
import { InputError } from '../level/input-error.ts';
import type { Level } from '../level/level.ts';
import type { Box } from '../physics/box.ts';
import { Attempt } from '../replay/attempt.ts';
import type { Run } from '../replay/run.ts';
import { cellOfFeet } from './feet.ts';
import { disprove } from './impossible.ts';
import type { Objectives } from './plan/planner.ts';
import { search } from './plan/search.ts';
import { wantsSecret } from './plan/subgoal.ts';
import { Polisher } from './polish/polisher.ts';
import { Pickups } from './queries.ts';
import { inputsTo } from './search/node.ts';
import { Simulator } from './simulator.ts';
import type { Landmark, Solution } from './solution.ts';
import { passesWaypoints } from './waypoints.ts';

const POLISHING_STEPS = 150_000;

export interface SolveOptions extends Objectives {
  /** A run to go on from, under its rules and assists. */
  readonly after?: Run;
  /** The most steps to search for. The answer then depends on nothing but the arguments. */
  readonly steps?: number;
  /** The most steps to spend on tidying a win. */
  readonly polish?: number;
  /** Asked every few milliseconds: the place for a clock, a progress bar or a cancel button. */
  readonly mayGoOn?: (steps: number) => boolean;
  /** Rules a move out, in the world as it is. */
  readonly forbids?: (world: World, buttons: Buttons) => boolean;
}

export const hasEveryPrize = (world: World): boolean =>
  world.queryAll(Pickups).every(({ pickup }) => pickup.adds !== 'coins' && pickup.adds !== 'gems');

function begin(level: Level, after: Run | undefined): Attempt {
  if (level.players === 2 || after?.players === 2) {
    throw new InputError(
      'The solver plays one hero, so it does not search a level or a run with "players: 2". Win the level in the editor, or write a run and check it with "pennant run".',
    );
  }
  const attempt = after ? Attempt.resume(level, after) : new Attempt(level);
  while (heroOf(attempt.world).dead) attempt.step(0);
  return attempt;
}

/** Looks for a way to win, by playing the real game. */
export function solve(level: Level, options: SolveOptions = {}): Solution {
  const { after, all, steps = Infinity, polish = POLISHING_STEPS, mayGoOn = () => true } = options;
  const sim = new Simulator(begin(level, after).world);
  const { world } = sim;
  const from = sim.progress.tick;
  const deaths = sim.progress.deaths;
  const secret = wantsSecret(world, options.secret);
  const isWon = (played: World): boolean =>
    played.resource(Progress).won
      ? played.resource(Progress).secret === secret && (!all || hasEveryPrize(played))
      : Boolean(options.isEnough?.(played));

  /** Plays the answer in a world that the search never touched. */
  function conclude(
    outcome: Solution['outcome'],
    inputs: Iterable<Buttons>,
    missed: readonly Landmark[],
  ): Solution {
    const attempt = begin(level, after);
    for (const buttons of inputs) attempt.step(buttons);
    const hasDied = attempt.world.resource(Progress).deaths > deaths;
    if (outcome === 'won' && (!isWon(attempt.world) || (hasDied && !options.mayGiveUp))) {
      throw new Error('The run that the solver found does not win when it is played again.');
    }
    const furthest = cellOfFeet(heroOf(attempt.world).box);
    return { outcome, run: attempt.toRun(), from, furthest, missed, steps: sim.steps };
  }

  if (sim.progress.won) return conclude(isWon(world) ? 'won' : 'not-found', [], []);
  const disproof = disprove(world);
  if (disproof) return { ...conclude('impossible', [], []), ...disproof };

  const start = world.snapshot();
  const forbids = options.forbids?.bind(undefined, world);
  const mayStillSearch = (): boolean => sim.steps < steps && mayGoOn(sim.steps);
  const { node, missed, wasCutShort } = search(sim, options, forbids, mayStillSearch);
  if (missed) return { ...conclude('not-found', inputsTo(node), missed), wasCutShort };

  world.restore(start);
  const isGood = (trail: readonly Box[]): boolean =>
    isWon(world) && passesWaypoints(options.via ?? [], trail);
  const until = sim.steps + polish;
  const polisher = new Polisher(sim, inputsTo(node), isGood, forbids);
  return conclude(
    'won',
    polisher.polish(() => sim.steps < until && mayGoOn(sim.steps)),
    [],
  );
}
