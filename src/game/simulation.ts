import { context } from '../ecs/resource.ts';
import { Schedule, type Probe } from '../ecs/schedule.ts';
import { World } from '../ecs/world.ts';
import { layOut } from '../level/layout.ts';
import type { Level } from '../level/level.ts';
import { Space } from '../physics/space.ts';
import { Terrain } from '../physics/terrain.ts';
import { NO_ASSISTS } from './assists.ts';
import { provideDynamics } from './bodies/dynamics.ts';
import { buttonsOf } from './buttons.ts';
import { CurrentLevel } from './current-level.ts';
import { Heroes } from './hero/hero.ts';
import { startParty } from './hero/start.ts';
import { SweepTuning } from './motion.ts';
import { showFlags } from './objects/flag.ts';
import { dropInOrOut, expectPartner } from './party/drop-in.ts';
import { assistsOf, partyFor, type Party } from './players.ts';
import { Progress } from './progress.ts';
import { LATEST_RULES, rulesetOf } from './rules/rulesets.ts';
import type { Ruleset } from './rules/ruleset.ts';
import { Obstacles } from './solids.ts';
import { spawnThing } from './spawning.ts';

export interface Options extends Partial<Party> {
  readonly rules?: number;
}

const Systems = context<Schedule>('Systems');

/** A level, ready for its first tick. */
export function createWorld(level: Level, options: Options = {}): World {
  return createWorldUnder(rulesetOf(options.rules ?? LATEST_RULES), level, options);
}

export function createWorldUnder(rules: Ruleset, level: Level, options: Options): World {
  const layout = layOut(level, rules.catalogue);
  const schedule = new Schedule(rules.systemsFor(layout));
  for (const { kind, systems = [] } of layout.tileKinds)
    schedule.enableSystemsOf({ label: kind, systems });
  const world = new World((type) => schedule.enableSystemsOf(type));
  for (const [target, value] of rules.overrides) world.provide(target, value);

  const terrain = new Terrain(layout);
  const space = new Space(terrain, () => world.queryAwake(Obstacles), world.resource(SweepTuning));
  world.provide(CurrentLevel, { level, layout, terrain, space });
  world.provide(Systems, schedule);
  world.provide(Progress);
  provideDynamics(world);

  for (const place of layout.placements) spawnThing(world, place);
  world.flush();
  const party = partyFor(level, options);
  startParty(world, party.joinsLate ? [party.assists] : assistsOf(party));
  if (party.joinsLate) expectPartner(world, party.partnerAssists ?? NO_ASSISTS);
  showFlags(world);
  return world;
}

/** Plays one tick. What comes of it depends on the world and the input, and on nothing else. */
export function step(world: World, input: number, probe?: Probe): void {
  const partnerButtons = buttonsOf(input, 1);
  if (partnerButtons !== 0) dropInOrOut(world, partnerButtons);
  for (const hero of world.queryAwake(Heroes)) {
    const held = buttonsOf(input, hero.player.index);
    hero.input.pressed = held & ~hero.input.held;
    hero.input.held = held;
  }
  const progress = world.resource(Progress);
  if (!progress.won) progress.tick++;
  world.resource(Systems).run(world, probe);
}
