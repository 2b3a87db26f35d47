import { tag, type Entity } from '../../../ecs/component.ts';
import { event } from '../../../ecs/event.ts';
import { query } from '../../../ecs/query.ts';
import type { World } from '../../../ecs/world.ts';
import { overlaps, topOf } from '../../../physics/box.ts';
import { emitCue } from '../../emit-cue.ts';
import { theHero } from '../../hero/hero.ts';
import { leap, refresh } from '../../hero/jump.ts';
import { hurtHero, isPlaying } from '../../hero/life.ts';
import type { Feature } from '../../phases.ts';
import { Crushed } from '../../riding.ts';
import { Hitbox } from '../../thing.ts';
import { Tuned } from '../../tuning.ts';

/** Tiles. Boxes must overlap by this much to hurt, so a graze is a miss. */
const GRAZE = 0.14;
/** Tiles. Feet that were no further than this below an enemy's top came from above. */
const STOMP_DEPTH = 0.35;

/** Can be struck, by a stomp, a boulder or a crushing platform. */
export const Enemy = tag('Enemy');
/** One strike is the end of it. */
export const Frail = tag('Frail', () => [Enemy()]);
/** Kills the hero at a touch. */
export const Hurts = tag('Hurts');
/** Except from above. */
export const Stompable = tag('Stompable');

export const Struck = event<{ entity: Entity; cue: 'stomp' | 'defeat' }>('Struck');

const Targets = query({ box: Hitbox }, { with: [Stompable] });
const Threats = query({ box: Hitbox }, { with: [Hurts] });

export function strike(world: World, entity: Entity, cue: 'stomp' | 'defeat'): void {
  world.emit(Struck, { entity, cue });
}

function stompEnemies(world: World): void {
  const { hero, box: feet, motion } = theHero(world);
  if (motion.grounded) return;
  let stomped = false;
  for (const { entity, box } of world.queryAwake(Targets)) {
    if (!overlaps(feet, box) || hero.lastY > topOf(box) + STOMP_DEPTH) continue;
    // Rising past a corner is not a stomp, but an enemy that jumps into the hero's feet gets one.
    if (motion.vy < 0 && !overlaps(feet, box, -GRAZE)) continue;
    strike(world, entity, 'stomp');
    stomped = true;
  }
  if (!stomped) return;
  const tuning = world.resource(Tuned);
  leap(world, tuning.bounceHeight, tuning.minBounceTicks);
  refresh(world);
}

function touchEnemies(world: World): void {
  const hero = theHero(world).box;
  for (const { box } of world.queryAwake(Threats)) if (overlaps(hero, box, -GRAZE)) hurtHero(world);
}

export const combat: Feature = (world, schedule) => {
  schedule.add('harm', stompEnemies, isPlaying);
  schedule.add('harm', touchEnemies, isPlaying);
  world.observeOn(Enemy, Crushed, (world, { entity }) => strike(world, entity, 'defeat'));
  world.observeOn(Frail, Struck, (world, { entity, cue }) => {
    emitCue(world, cue, entity);
    world.despawn(entity);
  });
};
