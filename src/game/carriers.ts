// What is typed on top of a moving platform starts on top of it, wherever the platform has got to.

import { tag, trait } from '../ecs/component.ts';
import type { Entity } from '../ecs/entity.ts';
import { query } from '../ecs/query.ts';
import type { World } from '../ecs/world.ts';
import type { Point } from '../level/level.ts';
import type { Box } from '../physics/box.ts';
import { displace } from './bodies/rigid.ts';
import { CurrentLevel } from './current-level.ts';
import { Heavy } from './motion.ts';
import { NeverSleeps } from './sleep.ts';
import { boxAt, Hitbox, Thing } from './thing.ts';
import { rule } from './versioned.ts';

/** A platform, and where its box is when it is in the cells that it was typed in. */
export const Carrier = trait<Point>('Carrier');

/** Stays where it was typed, even on top of a carrier. */
export const Anchored = tag('Anchored');

/** Keeps its place on a carrier. For what has no weight to ride by, such as a coin or a spring. */
const Attached = trait<{ carrier: Entity; home: Readonly<Box> }>('Attached', {
  requires: () => [NeverSleeps()],
  systems: [moveAttached],
});

const Carriers = query({ home: Carrier, thing: Thing });
const AttachedThings = query({ attached: Attached, box: Hitbox });

export function carrierUnder(world: World, { x, y }: Point): Entity | undefined {
  const { layout } = world.resource(CurrentLevel);
  let row = y + 1;
  while (layout.entryAt(x, row)?.blueprint.resets) row++;
  return world
    .queryAwake(Carriers)
    .find(({ thing }) => thing.y === row && x >= thing.x && x < thing.x + thing.width)?.entity;
}

/** How far a carrier is from where it was typed. */
export function offsetOf(world: World, carrier: Entity): Point {
  const [home, box] = [world.read(carrier, Carrier), world.read(carrier, Hitbox)];
  return home && box ? { x: box.x - home.x, y: box.y - home.y } : { x: 0, y: 0 };
}

export function seatOnPlatform(world: World, entity: Entity, cell: Point): void {
  const carrier = world.has(entity, Anchored) ? undefined : carrierUnder(world, cell);
  if (carrier === undefined) return;
  if (!world.has(entity, Heavy)) return attach(world, entity, carrier);
  const { x, y } = offsetOf(world, carrier);
  displace(world, entity, x, y);
  // Asleep, it would be left behind.
  world.add(entity, NeverSleeps());
}

export const attach = rule(function attach(world: World, entity: Entity, carrier: Entity): void {
  const thing = world.read(entity, Thing);
  if (!thing || world.has(entity, Hitbox) || thing.blueprint.barrier) return;
  world.add(entity, Attached({ carrier, home: boxAt(thing) }), Hitbox(boxAt(thing)));
  moveAttached(world);
});

export function moveAttached(world: World): void {
  for (const { attached, box } of world.queryAwake(AttachedThings)) {
    const { x, y } = offsetOf(world, attached.carrier);
    box.x = attached.home.x + x;
    box.y = attached.home.y + y;
  }
}
