import { trait, type Component, type Trait } from '../../ecs/component.ts';
import { query } from '../../ecs/query.ts';
import { on, type World } from '../../ecs/world.ts';
import { field } from '../../level/fields.ts';
import { Space, THROUGH_LEDGES } from '../../physics/space.ts';
import { blueprint, type Place, type Surroundings } from '../blueprint.ts';
import { bodyWaker } from '../bodies/rigid.ts';
import { emitCue } from '../emit-cue.ts';
import type { Circuit } from '../machines/circuit.ts';
import { clockOf, ClockSet, DRIVE_FIELDS, driveFor, hasTurned } from '../machines/drive.ts';
import { circuitFor, riding } from '../machines/track.ts';
import { BY_CHANNEL, NO_CHANNEL } from '../objects/channels.ts';
import { Moving } from '../riding.ts';
import { positionOn, routeFrom, type Route } from '../route.ts';
import { Carrier } from '../carriers.ts';
import { NeverSleeps } from '../sleep.ts';
import { Solid } from '../solids.ts';
import { boxAt, Hitbox, Thing } from '../thing.ts';

const THICKNESS = 0.5;

export const MovingPlatform: Trait<Route> = trait<Route>('MovingPlatform', {
  requires: () => [Solid(), Moving(), NeverSleeps()],
  systems: [movePlatforms],
  observers: [
    on(ClockSet, (world, { entity }) =>
      Object.assign(
        world.require(entity, Hitbox),
        positionOn(world.require(entity, MovingPlatform), clockOf(world, entity)),
      ),
    ),
  ],
});

const Platforms = query({ route: MovingPlatform, thing: Thing, box: Hitbox, moving: Moving });

export function movePlatforms(world: World): void {
  const wakeNear = bodyWaker(world);
  for (const { entity, route, box, moving } of world.queryAwake(Platforms)) {
    const { x, y } = positionOn(route, clockOf(world, entity));
    moving.dx = x - box.x;
    moving.dy = y - box.y;
    box.x = x;
    box.y = y;
    wakeNear(box);
    if (route.periodTicks > 2 && hasTurned(world, entity, route))
      emitCue(world, 'mover-turn', entity);
  }
}

const fields = {
  distance: field.number(
    4,
    [-100, 100],
    'Tiles it travels, unless ground is in the way. On a track, only its sign counts.',
  ),
  speed: field.number(2.5, [0.25, 10], 'Its average speed, in tiles a second.'),
  phase: field.number(0, [0, 1], 'How far through its round trip it starts: 0.5 is the far end.'),
  ...DRIVE_FIELDS,
};

function shuttle(
  place: Place<typeof fields>,
  surroundings: Surroundings,
  vertical: boolean,
): Component[] {
  const { distance } = place.fields;
  const home = { ...boxAt(place, place.width, THICKNESS), y: place.y + THICKNESS };
  const wanted = vertical ? -distance : distance;
  const carrier = Carrier({ x: home.x, y: home.y });
  const driven = (timing: Route | Circuit): Component[] =>
    place.fields.channel === NO_CHANNEL ? [] : driveFor(place.fields, timing);

  const way = distance < 0 ? -1 : 1;
  const heading = vertical ? { x: way, y: -2 * way } : { x: 2 * way, y: -way };
  const circuit = circuitFor(place, surroundings, place.fields, heading);
  if (circuit)
    return [...riding(circuit, place, home), Solid(), Moving(), carrier, ...driven(circuit)];

  const space = new Space(surroundings.terrain, () => []);
  const roomFor = (way: number): number =>
    Math.sign(way) * (space.sweep(home, vertical, way, THROUGH_LEDGES)?.distance ?? Math.abs(way));
  // Right up against a wall, it can only have been meant to go the other way.
  const travel = roomFor(wanted) || roomFor(-wanted);

  const route = routeFrom(home, vertical ? 0 : travel, vertical ? travel : 0, place.fields);
  return [
    MovingPlatform(route),
    carrier,
    Hitbox({ ...home, ...positionOn(route, 0) }),
    ...driven(route),
  ];
}

const common = {
  group: 'machine',
  joins: 'row',
  fields,
  ridesTracks: true,
  workedBy: BY_CHANNEL,
} as const;

export const mover = blueprint({
  ...common,
  kind: 'mover',
  fields: {
    ...fields,
    look: { ...field.choice(['deck', 'cart'], 'How it is drawn.'), cosmetic: true },
  },
  symbol: '↔️',
  help: 'A platform that goes right and back; left, with a negative distance; or along a track that it touches. A row is one platform.',
  components: (place, surroundings) => shuttle(place, surroundings, false),
});

export const lift = blueprint({
  ...common,
  kind: 'lift',
  symbol: '↕️',
  help: 'A platform that goes up and back; down, with a negative distance; or along a track that it touches. A row is one platform.',
  components: (place, surroundings) => shuttle(place, surroundings, true),
});
