import { trait } from '../ecs/component.ts';
import type { Entity } from '../ecs/entity.ts';
import { event } from '../ecs/event.ts';
import { optional, query } from '../ecs/query.ts';
import type { World } from '../ecs/world.ts';
import type { Placement } from '../level/layout.ts';
import { overlaps, type Box } from '../physics/box.ts';
import { isInsideTerrain } from '../physics/overlap.ts';
import { Cell } from '../physics/terrain.ts';
import type { Surroundings } from './blueprint.ts';
import { activeHeroes } from './hero/hero.ts';
import { Weights } from './motion.ts';
import { Progress } from './progress.ts';
import { boxAt, Hitbox, Thing } from './thing.ts';

/**
 * An area that notices heroes, or anything `Heavy`. What that means is up to the observers of its
 * entity. If the entity has a hitbox, the area goes wherever that has gone from its cell.
 */
export const Sensor = trait<{ senses: 'hero' | 'weight'; area: Readonly<Box> }>('Sensor', {
  systems: [senseVisitors],
});

/** On a sensor for as long as anyone is in it. */
export const Occupied = trait<{ by: readonly Entity[] }>('Occupied');

/** `entity` is the sensor. */
export interface Visit {
  readonly entity: Entity;
  readonly visitor: Entity;
}

export const Entered = event<Visit>('Entered');
export const Left = event<Visit>('Left');

const Sensors = query({
  sensor: Sensor,
  thing: Thing,
  box: optional(Hitbox),
  occupied: optional(Occupied),
});
const NO_ONE: readonly never[] = [];

/** An area that reaches up from its cell, so it is hard to jump over, but never through a floor. */
export function tallArea(
  place: Placement,
  surroundings: Surroundings,
  width: number,
  maxHeight: number,
): Hitbox {
  const { layout, terrain } = surroundings;
  const isOpen = (y: number): boolean =>
    terrain.cellAt(place.x, y) === Cell.Open &&
    !layout.entryAt(place.x, y)?.blueprint.barrier &&
    !isInsideTerrain({ x: place.x + 0.5, y: y + 1, width: 0.1, height: 1 }, terrain);
  let height = 1;
  while (height < maxHeight && isOpen(place.y - height)) height++;
  return boxAt(place, width, height);
}

/** Where a sensor's area is now. */
export function areaOf(
  area: Readonly<Box>,
  { thing, box }: { thing: Placement; box: Readonly<Box> | undefined },
): Readonly<Box> {
  if (!box) return area;
  const dx = box.x - (thing.x + thing.width / 2);
  const dy = box.y - (thing.y + thing.height);
  if (dx === 0 && dy === 0) return area;
  return { x: area.x + dx, y: area.y + dy, width: area.width, height: area.height };
}

export function senseVisitors(world: World): void {
  if (world.resource(Progress).won) return;
  const heroes = activeHeroes(world);
  for (const row of world.queryAwake(Sensors)) {
    const { entity, sensor, occupied } = row;
    const area = areaOf(sensor.area, row);
    let inside: readonly Entity[] = NO_ONE;
    for (const candidate of sensor.senses === 'hero' ? heroes : world.queryAll(Weights)) {
      if (overlaps(candidate.box, area)) inside = [...inside, candidate.entity];
    }
    if (occupied || inside.length > 0) admit(world, entity, occupied?.by ?? NO_ONE, inside);
  }
}

function admit(
  world: World,
  entity: Entity,
  before: readonly Entity[],
  now: readonly Entity[],
): void {
  const leaving = before.filter((visitor) => !now.includes(visitor));
  const entering = now.filter((visitor) => !before.includes(visitor));
  if (leaving.length + entering.length === 0) return;

  if (now.length > 0) world.add(entity, Occupied({ by: now }));
  else world.remove(entity, Occupied);
  for (const visitor of leaving) world.emit(Left, { entity, visitor });
  for (const visitor of entering) world.emit(Entered, { entity, visitor });
}
