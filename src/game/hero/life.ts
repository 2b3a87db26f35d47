import { event } from '../../ecs/event.ts';
import type { World } from '../../ecs/world.ts';
import { topOf } from '../../physics/box.ts';
import { hugGround, squeezeOut } from '../../physics/move.ts';
import { emitCue } from '../emit-cue.ts';
import { Assisted } from '../assists.ts';
import { Button, PlayerInput } from '../buttons.ts';
import { CurrentLevel } from '../current-level.ts';
import { Heavy, Motion, standOn } from '../motion.ts';
import { Progress } from '../progress.ts';
import { recheckSleep } from '../sleep.ts';
import { Arrived, resetThings } from '../spawning.ts';
import { boxAt, enter, Thing } from '../thing.ts';
import { Tuned } from '../tuning.ts';
import { Dash, Dead, Hero, HERO_HEIGHT, HERO_WIDTH, theHero } from './hero.ts';

/** Sent just before the level resets round a hero who is coming back. */
export const Respawning = event('Respawning');

export const isPlaying = (world: World): boolean =>
  !theHero(world).dead && !world.resource(Progress).won;

export function killHero(world: World): void {
  if (!isPlaying(world)) return;
  const { entity, motion, state } = theHero(world);
  world.resource(Progress).deaths++;
  motion.vx = motion.vy = motion.platformVx = 0;
  standOn(motion, undefined);
  enter(state, 'dead');
  emitCue(world, 'lose', entity);
  world.add(entity, Dead());
  world.remove(entity, Heavy);
}

export function hurtHero(world: World): void {
  if (!world.resource(Assisted).invincible) killHero(world);
}

export function fallOrGiveUp(world: World): void {
  const fellOut = topOf(theHero(world).box) > world.resource(CurrentLevel).layout.height;
  if (fellOut || world.resource(PlayerInput).pressed & Button.Retry) killHero(world);
}

export function respawn(world: World): void {
  const { entity, state, dash, dead } = theHero(world);
  if (!dead || state.ticks < world.resource(Tuned).respawnTicks) return;

  world.emit(Respawning, { entity });
  resetThings(world);
  recheckSleep(world);
  world.remove(entity, Dead);
  world.add(entity, Hero(), Motion(), ...(dash ? [Dash()] : []));
  enter(state, 'idle');
  world.defer(() => {
    placeHero(world);
    emitCue(world, 'respawn', entity);
  });
}

/** Stands the hero at the last checkpoint, or the start. */
export function placeHero(world: World): void {
  const { layout, space } = world.resource(CurrentLevel);
  const { entity, box, motion } = theHero(world);
  const home = layout.placements[world.resource(Progress).checkpoint] ?? world.read(entity, Thing);
  if (!home) return;
  Object.assign(box, boxAt(home, HERO_WIDTH, HERO_HEIGHT));
  world.emit(Arrived, { entity, x: home.x, y: home.y });
  // A shape may cover the cell, or a platform may be passing through it.
  while (!space.fits(box) && !squeezeOut(space, box, 1)) box.y -= 1 / 16;
  standOn(motion, hugGround(space, box, 0.1));
}
