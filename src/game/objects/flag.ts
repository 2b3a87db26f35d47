import { tag } from '../../ecs/component.ts';
import { optional, query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { emitCue } from '../emit-cue.ts';
import { blueprint } from '../blueprint.ts';
import { theHero } from '../hero/hero.ts';
import { isPlaying } from '../hero/life.ts';
import type { Feature } from '../phases.ts';
import { Progress } from '../progress.ts';
import { NeverSleeps } from '../sleep.ts';
import { enter, State } from '../thing.ts';
import { Entered, Occupied, tallArea, Sensor, zones } from '../sensor.ts';

export const Flag = tag('Flag');
/** Flags stay furled while anything has this. */
export const GoalCondition = tag('GoalCondition');

const Flags = query({ state: State, touched: optional(Occupied) }, { with: [Flag] });
export const GoalConditions = query({}, { with: [GoalCondition] });

const isFlagReady = (world: World): boolean => world.queryAll(GoalConditions).length === 0;

/** Call after spawning too, so that a flag looks right before the first tick. */
export function showFlags(world: World): void {
  const name = isFlagReady(world) ? 'ready' : 'furled';
  for (const { state } of world.queryAwake(Flags)) enter(state, name);
}

function flyFlags(world: World): void {
  const flags = world.queryAwake(Flags);
  const wasFurled = flags[0]?.state.name === 'furled';
  showFlags(world);
  if (!isFlagReady(world)) return;
  if (wasFurled) emitCue(world, 'flag-ready', theHero(world).entity);

  const reached = flags.find(({ touched }) => touched);
  if (!reached) return;
  world.resource(Progress).won = true;
  enter(reached.state, 'hoisted');
  enter(theHero(world).state, 'cheer');
  emitCue(world, 'win', reached.entity);
}

const winning: Feature = (world, schedule) => {
  schedule.add('outcome', flyFlags, isPlaying);
  world.observeOn(Flag, Entered, (world, { entity }) => {
    if (!isFlagReady(world)) emitCue(world, 'flag-furled', entity);
  });
};

export const flag = blueprint({
  kind: 'flag',
  symbol: '🏁',
  group: 'goal',
  role: 'goal',
  help: 'Touch it to win, once every switch has been pressed and every boss beaten.',
  uses: [zones, winning],
  components: (place, surroundings) => [
    Flag(),
    Sensor({ senses: 'hero', area: tallArea(place, surroundings, 0.8, 3) }),
    State(),
    NeverSleeps(),
  ],
});
