//   walk → warn, while its fuse burns → blast

import { trait } from '../../../ecs/component.ts';
import type { Entity } from '../../../ecs/entity.ts';
import type { EntityEvent } from '../../../ecs/event.ts';
import { query, type RowOf } from '../../../ecs/query.ts';
import { on, type World } from '../../../ecs/world.ts';
import { middleOf, type Box } from '../../../physics/box.ts';
import { length } from '../../../physics/math.ts';
import { emitCue } from '../../emit-cue.ts';
import { activeHeroes } from '../../hero/hero.ts';
import { attackHero } from '../../hero/life.ts';
import { Motion } from '../../motion.ts';
import { excludes } from '../../spawning.ts';
import { enter, face, Hitbox, State } from '../../thing.ts';
import { tuning } from '../../versioned.ts';
import { warn } from './attacks.ts';
import { Enemy, Health, Hurts, Struck } from './combat.ts';
import { Kickable, Kicked, type Kick } from './kickable.ts';
import { jumpTo, OnFoot } from './on-foot.ts';
import { ram } from './ram.ts';
import { Returns, sendAnother } from './returns.ts';
import { canSee, heroInSight } from './sight.ts';

export const BlastTuning = tuning('blast', {
  /** Tiles. */
  radius: 2,
  /** A blast is over after this, and does its harm in the first few. */
  ticks: 20,
  harmTicks: 4,
  /** A bomb that is caught in a blast goes off this soon. */
  chainTicks: 10,
  /** A kick sends it this high, at this speed: about four tiles in all. */
  kickHeight: 1.5,
  kickSpeed: 9,
});

/** A kick, or a hero within `range`, lights its fuse. After the blast another comes where it began. */
export const Explodes = trait<{ fuseTicks: number; range: number }>('Explodes', {
  requires: () => [OnFoot(), Enemy(), Kickable(), Returns()],
  systems: [burnFuses],
  observers: [on(Kicked, lob), on(Struck, shortenFuse), excludes(Health, 'a blow sets it off')],
});

const Bombs = query({ explodes: Explodes, box: Hitbox, state: State });

function light(world: World, entity: Entity): void {
  if (world.require(entity, State).name !== 'warn') warn(world, entity);
}

function lob(world: World, { entity, way }: Kick): void {
  const { kickHeight, kickSpeed } = world.resource(BlastTuning);
  const motion = world.require(entity, Motion);
  light(world, entity);
  jumpTo(world, motion, kickHeight);
  face(world.require(entity, State), way);
  motion.vx = way * kickSpeed;
}

function shortenFuse(world: World, { entity }: EntityEvent): void {
  light(world, entity);
  const state = world.require(entity, State);
  const { fuseTicks } = world.require(entity, Explodes);
  state.ticks = Math.max(state.ticks, fuseTicks - world.resource(BlastTuning).chainTicks);
}

export function burnFuses(world: World): void {
  const { ticks, harmTicks } = world.resource(BlastTuning);
  for (const row of world.queryAwake(Bombs)) {
    const { entity, explodes, box, state } = row;
    if (state.name === 'blast') {
      if (state.ticks <= harmTicks) scorch(world, box);
      if (state.ticks < ticks) continue;
      sendAnother(world, row);
      world.despawn(entity);
    } else if (state.name === 'warn') {
      clearWall(world, row);
      if (state.ticks >= explodes.fuseTicks) explode(world, row);
    } else if (heroInSight(world, box, { range: explodes.range, above: 1, below: 1 }))
      light(world, entity);
  }
}

/** One that is kicked from the foot of a low wall goes on over it. */
function clearWall(world: World, { entity, state }: RowOf<typeof Bombs>): void {
  const motion = world.require(entity, Motion);
  if (motion.vy < 0 && world.require(entity, OnFoot).blocked)
    motion.vx = state.facing * world.resource(BlastTuning).kickSpeed;
}

/** Its box becomes the blast. That is still `Heavy`, and so presses the switches within it. */
function explode(world: World, { entity, box, state }: RowOf<typeof Bombs>): void {
  const { radius } = world.resource(BlastTuning);
  enter(state, 'blast');
  emitCue(world, 'explode', entity);
  for (const type of [OnFoot, Motion, Enemy, Kickable, Hurts]) world.remove(entity, type);
  Object.assign(box, { y: middleOf(box) + radius, width: 2 * radius, height: 2 * radius });
  ram(world, entity, box);
}

/** A wall shelters a hero, and the corners of the box do not count. */
function scorch(world: World, blast: Readonly<Box>): void {
  for (const hero of activeHeroes(world)) {
    const distance = length(hero.box.x - blast.x, middleOf(hero.box) - middleOf(blast));
    if (distance < blast.width / 2 && canSee(world, blast, hero.box)) attackHero(world, hero);
  }
}
