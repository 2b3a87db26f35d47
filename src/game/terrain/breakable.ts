// A block is `whole` or `broken`. One that held a prize comes back `empty` once that has been taken.

import {
  ParentOf,
  tag,
  trait,
  type Component,
  type Tag,
  type ValueOf,
} from '../../ecs/component.ts';
import type { Entity } from '../../ecs/entity.ts';
import { query } from '../../ecs/query.ts';
import { on, type World } from '../../ecs/world.ts';
import { defaultsOf, field } from '../../level/fields.ts';
import { placement } from '../../level/layout.ts';
import { overlaps, type Box } from '../../physics/box.ts';
import { DT } from '../../physics/time.ts';
import { blueprint, type Place } from '../blueprint.ts';
import { Rigid } from '../bodies/rigid.ts';
import { CurrentLevel } from '../current-level.ts';
import { emitCue } from '../emit-cue.ts';
import { activeHeroes, HeadBumped, type HeadBump } from '../hero/hero.ts';
import { Blast, blastMove } from '../hero/moves/barrel.ts';
import { Dash, dashMove, DashTuning } from '../hero/moves/dash.ts';
import { BarrelTuning } from '../machines/barrel.ts';
import { Motion } from '../motion.ts';
import { coin, dash, doubleJump, gem, highJump, key, Pickup } from '../objects/pickups.ts';
import { PennantHit } from '../pennant/hit.ts';
import { Checkpointed, Resetting, type Reset } from '../reset.ts';
import { Sensor } from '../sensor.ts';
import { SleepsLightly } from '../sleep.ts';
import { dissolve, Solid } from '../solids.ts';
import { Spawned } from '../spawning.ts';
import { boxAt, enter, Hitbox, State, Thing } from '../thing.ts';
import { tuning } from '../versioned.ts';
import { Smashes } from './smashes.ts';

export const BreakableTuning = tuning('breakable', {
  /** Tiles a second. A boulder that is pushed is slower than this, and one that is knocked is faster. */
  smashSpeed: 4.2,
  /** A boulder falls this fast after a little over a tile. */
  fallSmashSpeed: 9,
  /** A head bump slows a jump to this, so that a jump breaks one layer. */
  bumpSpeed: 7,
  /** Tiles. A block that is only grazed by this much is left whole. */
  graze: 0.1,
});

export const Breakable = tag('Breakable', {
  systems: [smashBlocks],
  observers: [
    on(HeadBumped, takeBump),
    on(PennantHit, (world, { entity }) => breakBlock(world, entity)),
    on(Spawned, packPrize),
  ],
});

/** Broken since the last checkpoint. It comes back with the hero, since it may be the only step up. */
const NewlyBroken: Tag = tag('NewlyBroken', {
  observers: [
    on(Checkpointed, (world, { entity }) => world.remove(entity, NewlyBroken)),
    on(Resetting, mend),
  ],
});

/** A prize inside a block. It is neither seen nor touched until it gets its sensor back. */
export const Packed = trait<{ sensor: ValueOf<typeof Sensor> }>('Packed');

const WholeBlocks = query({ box: Hitbox }, { with: [Breakable, Solid] });
const Smashers = query({ box: Hitbox, rigid: Rigid }, { with: [Smashes] });

function breakBlock(world: World, entity: Entity): void {
  if (!world.has(entity, Solid)) return;
  dissolve(world, entity, world.require(entity, Hitbox));
  enter(world.require(entity, State), 'broken');
  world.add(entity, NewlyBroken());
  emitCue(world, 'smash', entity);
  for (const prize of world.childrenOf(entity)) {
    const packed = world.read(prize, Packed);
    if (!packed) continue;
    world.add(prize, Sensor(packed.sensor));
    world.remove(prize, Packed);
  }
}

export function breakBlocksIn(world: World, area: Readonly<Box>, graze: number): void {
  const met = world.queryAwake(WholeBlocks).filter((block) => overlaps(area, block.box, -graze));
  for (const { entity } of met) breakBlock(world, entity);
}

/** Breaks the blocks that a box would meet in a move along one axis. */
function smashAhead(world: World, box: Readonly<Box>, dx: number, dy: number): void {
  if (dx === 0 && dy === 0) return;
  const { graze } = world.resource(BreakableTuning);
  const moved = {
    ...box,
    x: box.x + dx + Math.sign(dx) * graze,
    y: box.y + dy + Math.sign(dy) * graze,
  };
  breakBlocksIn(world, moved, graze);
}

export function smashBlocks(world: World): void {
  const { smashSpeed, fallSmashSpeed } = world.resource(BreakableTuning);
  for (const { box, rigid } of world.queryAwake(Smashers)) {
    if (Math.abs(rigid.vx) > smashSpeed) smashAhead(world, box, rigid.vx * DT, 0);
    if (rigid.vy > fallSmashSpeed) smashAhead(world, box, 0, rigid.vy * DT);
  }
  for (const { entity, hero, box } of activeHeroes(world)) {
    const isBlast = hero.move === blastMove.name;
    if (!isBlast && hero.move !== dashMove.name) continue;
    const { dx, dy } = isBlast ? world.require(entity, Blast) : world.require(entity, Dash);
    const stride =
      (isBlast ? world.resource(BarrelTuning).blastSpeed : world.resource(DashTuning).speed) * DT;
    smashAhead(world, box, dx * stride, 0);
    smashAhead(world, box, 0, dy * stride);
  }
}

function takeBump(world: World, { entity, hero }: HeadBump): void {
  const motion = world.require(hero, Motion);
  breakBlock(world, entity);
  // The head may be under two blocks.
  smashAhead(world, world.require(hero, Hitbox), 0, motion.vy * DT);
  motion.vy = Math.max(motion.vy, -world.resource(BreakableTuning).bumpSpeed);
}

function mend(world: World, { entity }: Reset): void {
  const prizes = world.childrenOf(entity).filter((prize) => world.has(prize, Pickup));
  for (const prize of prizes) pack(world, prize);
  world.remove(entity, NewlyBroken);
  world.add(entity, Solid());
  const isEmptied = prizes.length === 0 && world.has(entity, ParentOf);
  enter(world.require(entity, State), isEmptied ? 'empty' : 'whole');
}

function pack(world: World, prize: Entity): void {
  world.add(prize, Packed({ sensor: world.require(prize, Sensor) }));
  world.remove(prize, Sensor);
}

const PRIZES = { coin, gem, key, 'high-jump': highJump, 'double-jump': doubleJump, dash };
const PRIZE_KINDS = ['coin', 'gem', 'key', 'high-jump', 'double-jump', 'dash'] as const;

/** The prize is a pickup from the start, so that whatever counts or seeks pickups finds it. */
function packPrize(world: World, { entity, place }: { entity: Entity; place: Place }): void {
  const kind = PRIZE_KINDS.find((name) => name === place.fields.prize);
  if (!kind) return;
  const blueprint = PRIZES[kind];
  const inside = placement({ ...place, kind, blueprint, fields: defaultsOf(blueprint.fields) });
  const components = blueprint.components?.(inside, world.resource(CurrentLevel)) ?? [];
  pack(world, world.spawnChild(entity, [Thing(inside), ...components]));
}

const common = {
  group: 'terrain',
  barrier: true,
  components: (place: Place): Component[] => [
    Breakable(),
    Hitbox(boxAt(place)),
    Solid(),
    State({ name: 'whole' }),
    SleepsLightly(),
  ],
} as const;

export const breakable = blueprint({
  ...common,
  kind: 'breakable',
  symbol: '🪨',
  help: 'Broken by a head bump, a dash, a barrel’s blast or a fast boulder. The pennant smashes through, out and back.',
});

export const prizeBlock = blueprint({
  ...common,
  kind: 'prize-block',
  symbol: '🎁',
  help: 'A breakable block that leaves its prize behind. The pennant smashes through it.',
  fields: { prize: field.choice(PRIZE_KINDS, 'What is inside.') },
  holds: 'prize',
});
