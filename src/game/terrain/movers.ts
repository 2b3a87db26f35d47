import { trait, type Entity, type Component } from '../../ecs/component.ts';
import { query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { field } from '../../level/fields.ts';
import { Space, THROUGH_LEDGES } from '../../physics/space.ts';
import { emitCue } from '../emit-cue.ts';
import { blueprint, type Place, type Surroundings } from '../blueprint.ts';
import { Loose, Rigid, wakeBodiesNear } from '../bodies/rigid.ts';
import { CurrentLevel } from '../current-level.ts';
import { Motion } from '../motion.ts';
import type { Feature } from '../phases.ts';
import { Progress } from '../progress.ts';
import { riding } from '../riding.ts';
import { positionOn, routeFrom, type Route } from '../route.ts';
import { NeverSleeps } from '../sleep.ts';
import { Moving, Solid } from '../solids.ts';
import { Arrived } from '../spawning.ts';
import { Hitbox, boxAt, Thing } from '../thing.ts';

const THICKNESS = 0.5;

export const MovingPlatform = trait<Route>('Shuttles', () => [Solid(), Moving(), NeverSleeps()]);

const Platforms = query({ route: MovingPlatform, thing: Thing, box: Hitbox, moving: Moving });

function movePlatforms(world: World): void {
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

/** What was typed on top of a platform starts on top of it, wherever the platform has got to. */
function seatRider(world: World, { entity, x, y }: { entity: Entity; x: number; y: number }): void {
  const { layout } = world.resource(CurrentLevel);
  let row = y + 1;
  while (layout.entryAt(x, row)?.blueprint.resets) row++;
  const platform = world
    .queryAwake(Platforms)
    .find(({ thing }) => thing.y === row && x >= thing.x && x < thing.x + thing.width);
  const rides = world.has(entity, Motion) || world.has(entity, Loose);
  if (!platform || !rides) return;

  const [dx, dy] = [platform.box.x - platform.route.x, platform.box.y - platform.route.y];
  const [box, rigid] = [world.write(entity, Hitbox), world.write(entity, Rigid)];
  for (const position of [box, rigid]) {
    if (position) Object.assign(position, { x: position.x + dx, y: position.y + dy });
  }
  if (rigid)
    rigid.outline = rigid.outline.map((corner) => ({ x: corner.x + dx, y: corner.y + dy }));
  // Asleep, it would be left behind.
  world.add(entity, NeverSleeps());
}

const shuttling: Feature = (world, schedule) => {
  schedule.add('machines', movePlatforms);
  world.observe(Arrived, seatRider);
};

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
  return [MovingPlatform(route), Hitbox({ ...home, ...positionOn(route, 0) })];
}

const common = { group: 'machine', joins: 'row', fields, uses: [shuttling, riding] } as const;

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
