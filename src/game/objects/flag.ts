import { tag, type Component } from '../../ecs/component.ts';
import { optional, query } from '../../ecs/query.ts';
import { on, type World } from '../../ecs/world.ts';
import type { Placement } from '../../level/layout.ts';
import { blueprint, type Surroundings } from '../blueprint.ts';
import { emitCue } from '../emit-cue.ts';
import { activeHeroes, emitLevelCue } from '../hero/hero.ts';
import { Progress } from '../progress.ts';
import { Entered, Occupied, Sensor, tallArea, type Visit } from '../sensor.ts';
import { NeverSleeps } from '../sleep.ts';
import { enter, State } from '../thing.ts';

export const Flag = tag('Flag', { systems: [flyFlags], observers: [on(Entered, refuseIfFurled)] });
export const Secret = tag('Secret');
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

export function flyFlags(world: World): void {
  const heroes = activeHeroes(world);
  if (heroes.length === 0) return;
  const flags = world.queryAwake(Flags);
  const wasFurled = flags[0]?.state.name === 'furled';
  showFlags(world);
  if (!isFlagReady(world)) return;
  if (wasFurled) emitLevelCue(world, 'flag-ready');

  const reached = flags.find(({ touched }) => touched);
  if (!reached) return;
  Object.assign(world.resource(Progress), { won: true, secret: world.has(reached.entity, Secret) });
  enter(reached.state, 'hoisted');
  for (const { state } of heroes) enter(state, 'cheer');
  emitCue(world, 'win', reached.entity);
}

function refuseIfFurled(world: World, { entity }: Visit): void {
  if (!isFlagReady(world)) emitCue(world, 'flag-furled', entity);
}

const flagAt = (place: Placement, surroundings: Surroundings): Component[] => [
  Flag(),
  Sensor({ senses: 'hero', area: tallArea(place, surroundings, 0.8, 3) }),
  State(),
  NeverSleeps(),
];

export const flag = blueprint({
  kind: 'flag',
  symbol: '🏁',
  group: 'goal',
  role: 'goal',
  help: 'Touch it to win, once every switch has been pressed and every boss beaten.',
  components: flagAt,
});

export const secretFlag = blueprint({
  kind: 'secret-flag',
  symbol: '🎌',
  group: 'goal',
  role: 'goal',
  help: 'A second way to win, to be hidden. In a pack it can open a secret level.',
  components: (place, surroundings) => [...flagAt(place, surroundings), Secret()],
});
