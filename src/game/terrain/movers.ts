import { trait, type Part } from '../../ecs/component.ts';
import { query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { field } from '../../level/fields.ts';
import { Space } from '../../physics/space.ts';
import { announce } from '../announce.ts';
import { blueprint, type Place, type Site } from '../blueprint.ts';
import { wakeBodiesNear } from '../bodies/rigid.ts';
import type { Feature } from '../phases.ts';
import { Progress } from '../progress.ts';
import { riding } from '../riding.ts';
import { positionOn, routeFrom, type Route } from '../route.ts';
import { NeverSleeps } from '../sleep.ts';
import { Moving, Solid } from '../solids.ts';
import { Box, boxAt } from '../thing.ts';

const THICKNESS = 0.5;

export const Shuttles = trait<Route>('Shuttles', () => [Solid(), Moving(), NeverSleeps()]);

const Platforms = query({ route: Shuttles, box: Box, moving: Moving });

function movePlatforms(world: World): void {
  const { tick, won } = world.resource(Progress);
  for (const { entity, route, box, moving } of world.query(Platforms)) {
    const { x, y } = positionOn(route, tick);
    moving.dx = x - box.x;
    moving.dy = y - box.y;
    box.x = x;
    box.y = y;
    wakeBodiesNear(world, box);
    const turning = (tick + route.offsetTicks) % (route.periodTicks / 2) === 0;
    if (turning && !won) announce(world, 'mover-turn', entity);
  }
}

const shuttling: Feature = (_, schedule) => schedule.add('machines', movePlatforms);

const fields = {
  distance: field.number(4, [-100, 100], 'Tiles it travels, unless ground is in the way.'),
  speed: field.number(2.5, [0.25, 10], 'Its average speed, in tiles a second.'),
  phase: field.number(0, [0, 1], 'How far through its round trip it starts: 0.5 is the far end.'),
};

function shuttle(place: Place<typeof fields>, { terrain }: Site, vertical: boolean): Part[] {
  const { distance } = place.fields;
  const home = { ...boxAt(place, place.width, THICKNESS), y: place.y + THICKNESS };
  const wanted = vertical ? -distance : distance;
  const ground = new Space(terrain, () => []).sweep(home, vertical, wanted, { ledges: true });
  const travel = ground ? Math.sign(wanted) * ground.distance : wanted;

  const route = routeFrom(home, vertical ? 0 : travel, vertical ? travel : 0, place.fields);
  return [Shuttles(route), Box({ ...home, ...positionOn(route, 0) })];
}

const common = { group: 'machine', joins: 'row', fields, uses: [shuttling, riding] } as const;

export const mover = blueprint({
  ...common,
  kind: 'mover',
  symbol: '↔️',
  help: 'A platform that goes right and back; left, with a negative distance. A row is one platform.',
  parts: (place, site) => shuttle(place, site, false),
});

export const lift = blueprint({
  ...common,
  kind: 'lift',
  symbol: '↕️',
  help: 'A platform that goes up and back; down, with a negative distance. A row is one platform.',
  parts: (place, site) => shuttle(place, site, true),
});
