import { tag } from '../../ecs/component.ts';
import type { EntityEvent } from '../../ecs/event.ts';
import { on, type World } from '../../ecs/world.ts';
import { placement } from '../../level/layout.ts';
import { DT } from '../../physics/time.ts';
import { Assisted, type Assists } from '../assists.ts';
import { blueprint } from '../blueprint.ts';
import { CurrentLevel } from '../current-level.ts';
import { emitCue } from '../emit-cue.ts';
import { Landed, Launched, travel } from '../motion.ts';
import { joinParty, prepareParty } from '../party/party.ts';
import { Progress } from '../progress.ts';
import { Crushed } from '../riding.ts';
import { Waker } from '../sleep.ts';
import { spawnThing } from '../spawning.ts';
import { hurtOnSpikes } from '../terrain/spikes.ts';
import { Thing } from '../thing.ts';
import { tuning } from '../versioned.ts';
import { controlHeroes } from './control.ts';
import { activeHeroes, emitLevelCue, findHero, Hero, Heroes, heroOf, Player } from './hero.ts';
import { refresh } from './jump.ts';
import { fallOrGiveUp, killHero } from './life.ts';
import { holdSwimmers } from './moves/swim.ts';
import { placeHero, respawnHeroes } from './respawn.ts';
import { gravityOf, HeroTuning } from './tuning.ts';

export const WinnerTuning = tuning('winner', {
  /** Share of its speed that a winner keeps from tick to tick. */
  slowing: 0.8,
  fallTicks: 30,
});

/** What makes a hero move, die and come back. */
const Playable = tag('Playable', {
  requires: () => [Hero(), Waker()],
  systems: [
    announceStart,
    controlHeroes,
    holdSwimmers,
    settleWinners,
    hurtOnSpikes,
    fallOrGiveUp,
    respawnHeroes,
  ],
  observers: [
    on(Crushed, (world, { entity }) => killHero(world, entity)),
    on(Launched, cancelJump),
    on(Landed, (world, { entity, speed }) => {
      if (speed > world.resource(HeroTuning).softestLanding) emitCue(world, 'land', entity, speed);
    }),
  ],
});

export function announceStart(world: World): void {
  if (world.resource(Progress).tick === 1 && activeHeroes(world).length > 0)
    emitLevelCue(world, 'start');
}

/** The winners come down to cheer, unless there is nothing near to come down on. */
export function settleWinners(world: World): void {
  if (!world.resource(Progress).won) return;
  const { slowing, fallTicks } = world.resource(WinnerTuning);
  const pull = gravityOf(world.resource(HeroTuning)) * DT;
  for (const row of world.queryAwake(Heroes)) {
    const { motion, state, dead } = row;
    if (dead) continue;
    motion.vx *= slowing;
    motion.vy = state.ticks < fallTicks ? motion.vy + pull : 0;
    travel(world, row);
  }
}

/** Being thrown is not jumping: letting go must not cut it short. */
function cancelJump(world: World, { entity }: EntityEvent): void {
  const row = findHero(world, entity);
  if (!row) return;
  Object.assign(row.hero, { move: 'run', jumping: false, coyote: 0, jumpBuffer: 0 });
  refresh(world, row);
}

/** Gives each player a hero at the start. The editor draws levels that have no start yet. */
export function startParty(world: World, party: readonly Assists[]): void {
  const { placements } = world.resource(CurrentLevel).layout;
  const place = placements.find(({ blueprint }) => blueprint.role === 'start');
  if (!place) return;
  if (party.length > 1) prepareParty(world);
  for (const [index, assists] of party.entries()) {
    const entity = index === 0 ? heroOf(world).entity : spawnThing(world, place);
    world.add(entity, Player({ index }), Assisted(assists));
    if (party.length > 1) joinParty(world, entity);
    world.flush();
    placeHero(world, entity);
  }
}

export const start = blueprint({
  kind: 'start',
  symbol: '🙂',
  group: 'goal',
  role: 'start',
  help: 'Where the hero begins. A level has exactly one.',
  components: (place) => [Thing(placement({ ...place, kind: 'hero' })), Playable()],
});
