import { component, tag } from '../../../ecs/component.ts';
import type { Entity } from '../../../ecs/entity.ts';
import { event } from '../../../ecs/event.ts';
import { query } from '../../../ecs/query.ts';
import { on, type World } from '../../../ecs/world.ts';
import { overlaps, topOf } from '../../../physics/box.ts';
import { emitCue } from '../../emit-cue.ts';
import { activeHeroes, type HeroRow } from '../../hero/hero.ts';
import { leap, refresh } from '../../hero/jump.ts';
import { attackHero } from '../../hero/life.ts';
import { HeroTuning } from '../../hero/tuning.ts';
import { Crushed } from '../../riding.ts';
import { Hitbox } from '../../thing.ts';
import { tuning } from '../../versioned.ts';
import { heroTouching } from './sight.ts';
import { Stunned } from './stun.ts';

export const CombatTuning = tuning('combat', {
  /** Tiles. Boxes must overlap by this much to hurt, so a graze is a miss. */
  graze: 0.14,
  /** Tiles. Feet that were no further than this below an enemy's top came from above. */
  stompDepth: 0.35,
});

export interface Strike {
  readonly entity: Entity;
  readonly cue: 'stomp' | 'defeat';
}

export const Struck = event<Strike>('Struck');
export const Defeated = event('Defeated');

/** Can be struck, by a stomp, a boulder or a crushing platform. */
export const Enemy = tag('Enemy', {
  observers: [on(Crushed, (world, { entity }) => strike(world, entity, 'defeat'))],
});
/** The strikes that it takes to defeat it. */
export const Health = component(
  'Health',
  { hits: 1 },
  { requires: () => [Enemy()], observers: [on(Struck, takeHit)] },
);
/** Kills a hero at a touch. */
export const Hurts = tag('Hurts', { systems: [touchEnemies, stompEnemies] });
/** Except from above. */
export const Stompable = tag('Stompable', { systems: [stompEnemies] });

const Threats = query({ box: Hitbox }, { with: [Hurts], without: [Stunned] });
const Targets = query({ box: Hitbox }, { with: [Stompable], without: [Stunned] });
const StunnedTargets = query({ box: Hitbox }, { with: [Stunned] });

export function strike(world: World, entity: Entity, cue: Strike['cue']): void {
  world.emit(Struck, { entity, cue });
}

/** Gives back `Hurts`, though never with a hero inside it. Says whether it hurts now. */
export function arm(world: World, entity: Entity): boolean {
  if (world.has(entity, Hurts)) return true;
  if (heroTouching(world, world.require(entity, Hitbox))) return false;
  world.add(entity, Hurts());
  return true;
}

export function defeat(world: World, { entity, cue }: Strike): void {
  emitCue(world, cue, entity);
  world.emit(Defeated, { entity });
  world.despawn(entity);
}

function takeHit(world: World, { entity, cue }: Strike): void {
  if (--world.require(entity, Health).hits <= 0) defeat(world, { entity, cue });
  else emitCue(world, 'stun', entity);
}

function stomp(
  world: World,
  { hero, box: feet, motion }: HeroRow,
  targets: typeof Targets,
): boolean {
  const { graze, stompDepth } = world.resource(CombatTuning);
  let stomped = false;
  for (const { entity, box } of world.queryAwake(targets)) {
    if (!overlaps(feet, box) || hero.lastY > topOf(box) + stompDepth) continue;
    // Rising past a corner is not a stomp, but an enemy that jumps into the hero's feet gets one.
    if (motion.vy < 0 && !overlaps(feet, box, -graze)) continue;
    strike(world, entity, 'stomp');
    stomped = true;
  }
  return stomped;
}

export function stompEnemies(world: World): void {
  for (const row of activeHeroes(world)) {
    if (row.motion.grounded) continue;
    const stompedAlert = stomp(world, row, Targets);
    if (!stomp(world, row, StunnedTargets) && !stompedAlert) continue;
    const { bounceHeight, minBounceTicks } = world.resource(HeroTuning);
    leap(world, row, bounceHeight, minBounceTicks);
    refresh(world, row);
  }
}

export function touchEnemies(world: World): void {
  const { graze } = world.resource(CombatTuning);
  for (const row of activeHeroes(world)) {
    for (const { box } of world.queryAwake(Threats)) {
      if (overlaps(row.box, box, -graze)) attackHero(world, row);
    }
  }
}
