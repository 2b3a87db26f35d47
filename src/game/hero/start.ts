import type { World } from '../../ecs/world.ts';
import { DT } from '../../physics/time.ts';
import { emitCue } from '../emit-cue.ts';
import { blueprint } from '../blueprint.ts';
import { Landed, Launched, travel } from '../motion.ts';
import type { Feature } from '../phases.ts';
import { Progress } from '../progress.ts';
import { Crushed } from '../riding.ts';
import { NeverSleeps } from '../sleep.ts';
import { Thing } from '../thing.ts';
import { gravityOf, Tuned } from '../tuning.ts';
import { controlHero } from './control.ts';
import { Hero, theHero } from './hero.ts';
import { refresh } from './jump.ts';
import { fallOrGiveUp, isPlaying, killHero, respawn } from './life.ts';

/** Tiles a second. Stepping off a lip or a ladder is not a landing. */
const SOFTEST_LANDING = 4;

const hasWon = (world: World): boolean => world.resource(Progress).won;

function announceStart(world: World): void {
  if (world.resource(Progress).tick === 1) emitCue(world, 'start', theHero(world).entity);
}

/** The winner comes down to cheer, unless there is nothing near to come down on. */
function settleWinner(world: World): void {
  const hero = theHero(world);
  const { motion, state } = hero;
  motion.vx *= 0.8;
  motion.vy = state.ticks < 30 ? motion.vy + gravityOf(world.resource(Tuned)) * DT : 0;
  travel(world, hero);
}

/** Being thrown is not jumping: letting go must not cut it short. */
function giveInToThrow(world: World): void {
  const { hero, dash } = theHero(world);
  hero.jumping = false;
  hero.coyote = hero.jumpBuffer = 0;
  if (hero.medium === 'ladder') hero.medium = 'air';
  if (dash) dash.ticks = 0;
  refresh(world);
}

const heroics: Feature = (world, schedule) => {
  schedule.add('hero', announceStart, isPlaying);
  schedule.add('hero', controlHero, isPlaying);
  schedule.add('hero', settleWinner, hasWon);
  schedule.add('harm', fallOrGiveUp);
  schedule.add('outcome', respawn);
  world.observeOn(Hero, Crushed, killHero);
  world.observeOn(Hero, Launched, giveInToThrow);
  world.observeOn(Hero, Landed, (world, { entity, speed }) => {
    if (speed > SOFTEST_LANDING) emitCue(world, 'land', entity, speed);
  });
};

export const start = blueprint({
  kind: 'start',
  symbol: '🙂',
  group: 'goal',
  role: 'start',
  help: 'Where the hero begins. A level has exactly one.',
  uses: [heroics],
  components: (place) => [Thing({ ...place, kind: 'hero' }), Hero(), NeverSleeps()],
});
