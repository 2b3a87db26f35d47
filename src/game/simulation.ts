import { context } from '../ecs/resource.ts';
import { Schedule, type Probe } from '../ecs/schedule.ts';
import { World } from '../ecs/world.ts';
import { countKinds } from '../level/check.ts';
import { InputError } from '../level/input-error.ts';
import { layOut } from '../level/layout.ts';
import type { Level } from '../level/level.ts';
import { Space } from '../physics/space.ts';
import { Terrain } from '../physics/terrain.ts';
import { Assisted, NO_ASSISTS, type Assists } from './assists.ts';
import { PlayerInput, type Buttons } from './buttons.ts';
import { CATALOGUE } from './catalogue.ts';
import { CurrentLevel } from './current-level.ts';
import { placeHero } from './hero/life.ts';
import { PHASES, type Feature, type Phase } from './phases.ts';
import { Progress } from './progress.ts';
import { sleeping } from './sleep.ts';
import { Obstacles } from './solids.ts';
import { spawnThing } from './spawning.ts';
import { states } from './thing.ts';
import { LATEST_RULES, RULES, Tuned, type Tuning } from './tuning.ts';
import { showFlags } from './objects/flag.ts';

export interface Options {
  readonly rules?: number;
  readonly assists?: Assists;
}

const Systems = context<Schedule<Phase>>('Systems');

export function tuningFor(rules: number): Readonly<Tuning> {
  const tuning = RULES.get(rules);
  if (tuning) return tuning;
  const known = [...RULES.keys()].join(', ');
  throw new InputError(
    `This needs rules ${rules}, and this version of Pennant knows rules ${known}.`,
  );
}

function featuresFor(level: Level): Set<Feature> {
  const counts = countKinds(level, CATALOGUE);
  const used = CATALOGUE.filter(({ kind }) => counts[kind]).flatMap(({ uses }) => uses ?? []);
  return new Set([states, sleeping, ...used]);
}

/** A level, ready for its first tick. */
export function createWorld(level: Level, options: Options = {}): World {
  const world = new World();
  const layout = layOut(level, CATALOGUE);
  const terrain = new Terrain(layout);
  const space = new Space(terrain, () => world.queryAwake(Obstacles));
  const schedule = new Schedule(PHASES);

  world.provide(CurrentLevel, { level, layout, terrain, space });
  world.provide(Tuned, { ...tuningFor(options.rules ?? LATEST_RULES) });
  world.provide(Assisted, options.assists ?? NO_ASSISTS);
  world.provide(Systems, schedule);
  world.provide(Progress);
  world.provide(PlayerInput);
  for (const install of featuresFor(level)) install(world, schedule);

  for (const place of layout.placements) spawnThing(world, place);
  world.flush();
  // The editor draws levels that have no start yet.
  if (layout.placements.some(({ blueprint }) => blueprint.role === 'start')) placeHero(world);
  showFlags(world);
  return world;
}

/** Plays one tick. What comes of it depends on the world and the buttons, and on nothing else. */
export function step(world: World, buttons: Buttons, probe?: Probe): void {
  const pad = world.resource(PlayerInput);
  pad.pressed = buttons & ~pad.held;
  pad.held = buttons;
  const progress = world.resource(Progress);
  if (!progress.won) progress.tick++;
  world.resource(Systems).run(world, probe);
}
