import { trait, type Component } from '../../ecs/component.ts';
import { query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { field } from '../../level/fields.ts';
import { Space, THROUGH_LEDGES } from '../../physics/space.ts';
import { blueprint, type Place, type Surroundings } from '../blueprint.ts';
import { wakeBodiesNear } from '../bodies/rigid.ts';
import { emitCue } from '../emit-cue.ts';
import { Progress } from '../progress.ts';
import { Moving } from '../riding.ts';
import { positionOn, routeFrom, type Route } from '../route.ts';
import { Carrier } from '../seating.ts';
import { NeverSleeps } from '../sleep.ts';
import { Solid } from '../solids.ts';
import { boxAt, Hitbox, Thing } from '../thing.ts';

const THICKNESS = 0.5;

export const MovingPlatform = trait<Route>('MovingPlatform', {
  requires: () => [Solid(), Moving(), NeverSleeps()],
  systems: [movePlatforms],
});

const Platforms = query({ route: MovingPlatform, thing: Thing, box: Hitbox, moving: Moving });

export function movePlatforms(world: World): void {
  const { tick, won } = world.resource(Progress);
  for (const { entity, route, box, moving } of world.queryAwake(Platforms)) {
    const { x, y } = positionOn(route, tick);
    moving.dx = x - box.x;
    moving.dy = y - box.y;
    box.x = x;
    box.y = y;
    wakeBodiesNear(world, box);
    const turning = (tick + route.offsetTicks) % (route.periodTicks / 2) === 0;
    if (turning && !won && route.periodTicks > 2) emitCue(world, 'mover-turn', entity);
  }
}

const fields = {
  distance: field.number(4, [-100, 100], 'Tiles it travels, unless ground is in the way.'),
  speed: field.number(2.5, [0.25, 10], 'Its average speed, in tiles a second.'),
  phase: field.number(0, [0, 1], 'How far through its round trip it starts: 0.5 is the far end.'),
};

function shuttle(
  place: Place<typeof fields>,
  { terrain }: Surroundings,
  vertical: boolean,
): Component[] {
  const { distance } = place.fields;
  const home = { ...boxAt(place, place.width, THICKNESS), y: place.y + THICKNESS };
  const wanted = vertical ? -distance : distance;
  const space = new Space(terrain, () => []);
  const roomFor = (way: number): number =>
    Math.sign(way) * (space.sweep(home, vertical, way, THROUGH_LEDGES)?.distance ?? Math.abs(way));
  // Right up against a wall, it can only have been meant to go the other way.
  const travel = roomFor(wanted) || roomFor(-wanted);

  const route = routeFrom(home, vertical ? 0 : travel, vertical ? travel : 0, place.fields);
  return [
    MovingPlatform(route),
    Carrier({ x: home.x, y: home.y }),
    Hitbox({ ...home, ...positionOn(route, 0) }),
  ];
}

const common = { group: 'machine', joins: 'row', fields } as const;

export const mover = blueprint({
  ...common,
  kind: 'mover',
  symbol: '↔️',
  help: 'A platform that goes right and back; left, with a negative distance. A row is one platform.',
  components: (place, surroundings) => shuttle(place, surroundings, false),
});

export const lift = blueprint({
  ...common,
  kind: 'lift',
  symbol: '↕️',
  help: 'A platform that goes up and back; down, with a negative distance. A row is one platform.',
  components: (place, surroundings) => shuttle(place, surroundings, true),
});
