import { trait, type Entity } from '../ecs/component.ts';
import { event } from '../ecs/event.ts';
import { optional, query } from '../ecs/query.ts';
import type { World } from '../ecs/world.ts';
import type { Placement } from '../level/layout.ts';
import { overlaps } from '../physics/box.ts';
import { isInsideTerrain } from '../physics/overlap.ts';
import { Cell } from '../physics/terrain.ts';
import type { Surroundings } from './blueprint.ts';
import { theHero } from './hero/hero.ts';
import { isPlaying } from './hero/life.ts';
import { Weights } from './motion.ts';
import type { Feature } from './phases.ts';
import { Progress } from './progress.ts';
import { boxAt, type Hitbox } from './thing.ts';

/** An area that notices the hero, or anything `Heavy`. What that means is up to its observers. */
export const Sensor = trait<{ senses: 'hero' | 'weight'; area: Readonly<Hitbox> }>('Zone');

/** On a zone for as long as anyone is in it. */
export const Occupied = trait<{ by: readonly Entity[] }>('Occupied');

/** `entity` is the zone. */
export interface Visit {
  readonly entity: Entity;
  readonly visitor: Entity;
}

export const Entered = event<Visit>('Entered');
export const Left = event<Visit>('Left');

const Sensors = query({ zone: Sensor, occupied: optional(Occupied) });
const NO_ONE: readonly never[] = [];

/** An area that reaches up from its cell, so it is hard to jump over, but never through a floor. */
export function tallArea(
  place: Placement,
  surroundings: Surroundings,
  width: number,
  most: number,
): Hitbox {
  const { layout, terrain } = surroundings;
  const isOpen = (y: number): boolean =>
    terrain.cellAt(place.x, y) === Cell.Open &&
    !layout.entryAt(place.x, y)?.blueprint.barrier &&
    !isInsideTerrain({ x: place.x + 0.5, y: y + 1, width: 0.1, height: 1 }, terrain);
  let height = 1;
  while (height < most && isOpen(place.y - height)) height++;
  return boxAt(place, width, height);
}

function senseVisitors(world: World): void {
  const heroes = isPlaying(world) ? [theHero(world)] : NO_ONE;
  for (const { entity, zone, occupied } of world.queryAwake(Sensors)) {
    let inside: readonly Entity[] = NO_ONE;
    for (const candidate of zone.senses === 'hero' ? heroes : world.queryAll(Weights)) {
      if (overlaps(candidate.box, zone.area)) inside = [...inside, candidate.entity];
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

export const zones: Feature = (_, schedule) =>
  schedule.add('zones', senseVisitors, (world) => !world.resource(Progress).won);
