import { trait, type Component, type Trait, type ValueOf } from '../../ecs/component.ts';
import type { Entity } from '../../ecs/entity.ts';
import { optional, query } from '../../ecs/query.ts';
import { on, type World } from '../../ecs/world.ts';
import { field } from '../../level/fields.ts';
import { placement, type Placement } from '../../level/layout.ts';
import type { Point } from '../../level/level.ts';
import type { Box } from '../../physics/box.ts';
import { blueprint, type Place, type Surroundings } from '../blueprint.ts';
import { bodyWaker } from '../bodies/rigid.ts';
import { CurrentLevel } from '../current-level.ts';
import { emitCue } from '../emit-cue.ts';
import { Moving } from '../riding.ts';
import type { Pace } from '../route.ts';
import { Anchored } from '../carriers.ts';
import { NeverSleeps } from '../sleep.ts';
import { Spawned } from '../spawning.ts';
import { Hitbox, Thing } from '../thing.ts';
import { circuitOf, pointOn, type Circuit } from './circuit.ts';
import { clockOf, ClockSet, DRIVE_FIELDS, driveFor, hasTurned } from './drive.ts';
import { centreOf, Links } from './links.ts';
import { neighboursOf, pathThrough, TRACK_KIND } from './rails.ts';

/** Follows a drawn track. The circuit is of the middle of its cells, and its feet are `drop` below that. */
export const OnTrack: Trait<{ circuit: Circuit; drop: number }> = trait('OnTrack', {
  requires: () => [NeverSleeps(), Anchored()],
  systems: [followTracks],
  observers: [
    on(Spawned, layRailUnder),
    on(ClockSet, (world, { entity }) =>
      placeOnTrack(
        world.require(entity, Hitbox),
        world.require(entity, OnTrack),
        clockOf(world, entity),
      ),
    ),
  ],
});

export const TrackRiders = query({ onTrack: OnTrack, box: Hitbox, moving: optional(Moving) });

/** The circuit of the track that a thing touches, if it touches one. */
export function circuitFor(
  place: Placement,
  { layout }: Surroundings,
  pace: Pace,
  heading: Point,
): Circuit | undefined {
  const path = pathThrough(layout, centreOf(place), heading);
  return path && circuitOf(path, pace);
}

/** `home` is its box in the cells that it was typed in. */
export function riding(circuit: Circuit, place: Placement, home: Readonly<Box>): Component[] {
  const drop = home.y - centreOf(place).y;
  const { x, y } = pointOn(circuit, 0);
  return [OnTrack({ circuit, drop }), Hitbox({ ...home, x, y: y + drop })];
}

/** For what has no way of its own, and moves only on a track. */
export const TRACK_FIELDS = {
  speed: field.number(3, [0.25, 10], 'Its speed on a track, in tiles a second.'),
  phase: field.number(0, [0, 1], 'How far through its round trip it starts.'),
  backwards: field.toggle(false, 'Sets off to the left, or else downwards.'),
  ...DRIVE_FIELDS,
};

export function ridingAnyTrack(
  place: Place<typeof TRACK_FIELDS>,
  surroundings: Surroundings,
  home: Readonly<Box>,
): Component[] {
  const { fields } = place;
  const heading = fields.backwards ? { x: -2, y: 1 } : { x: 2, y: -1 };
  const circuit = circuitFor(place, surroundings, fields, heading);
  return circuit ? [...riding(circuit, place, home), ...driveFor(fields, circuit)] : [Hitbox(home)];
}

function placeOnTrack(box: Box, { circuit, drop }: ValueOf<typeof OnTrack>, clock: number): void {
  const { x, y } = pointOn(circuit, clock);
  box.x = x;
  box.y = y + drop;
}

export function followTracks(world: World): void {
  const wakeNear = bodyWaker(world);
  for (const { entity, onTrack, box, moving } of world.queryAwake(TrackRiders)) {
    const { x, y } = box;
    placeOnTrack(box, onTrack, clockOf(world, entity));
    if (!moving) continue;
    moving.dx = box.x - x;
    moving.dy = box.y - y;
    wakeNear(box);
    if (onTrack.circuit.rampTicks > 0 && hasTurned(world, entity, onTrack.circuit))
      emitCue(world, 'mover-turn', entity);
  }
}

function railsAt(place: Placement, { layout }: Surroundings): Component[] {
  const { x, y } = centreOf(place);
  const to = neighboursOf(layout, { x, y }).map((next) => ({ x: next.x - x, y: next.y - y }));
  return [Links({ to }), Anchored()];
}

/** A rider's own cells are part of the track, which shows once it has left them. */
function layRailUnder(world: World, { entity, place }: { entity: Entity; place: Place }): void {
  const thing = Thing(placement({ ...place, kind: TRACK_KIND, blueprint: track, fields: {} }));
  world.spawnChild(entity, [thing, ...railsAt(place, world.resource(CurrentLevel))]);
}

export const track = blueprint({
  kind: TRACK_KIND,
  symbol: '🛤️',
  group: 'machine',
  help: 'A rail for the movers, lifts, saws and barrels that touch it. They turn back at an end, and go round a loop.',
  components: railsAt,
});
