import { tag } from '../ecs/component.ts';
import { optional, query } from '../ecs/query.ts';
import { resource } from '../ecs/resource.ts';
import type { World } from '../ecs/world.ts';
import { theHero } from './hero/hero.ts';
import type { Feature } from './phases.ts';
import { Progress } from './progress.ts';
import { Hitbox, Thing } from './thing.ts';

/** Tiles from the middle of the hero's sector: well past the edge of the widest view. */
export const AWAKE_COLUMNS = 28;
const AWAKE_ROWS = 22;
/** Floors stay awake further out, so that no enemy is awake on a floor that is not. */
const FLOOR_MARGIN = 8;
const SECTOR = 4;
/** Enemies wander, so look again now and then even if the hero stands still. */
const RECHECK_TICKS = 64;

/** For what keeps time with the whole level, or can matter from afar. */
export const NeverSleeps = tag('NeverSleeps');
/** For what is sometimes solid. */
export const SleepsLightly = tag('SleepsLightly');

const Sector = resource('Sector', { x: 0, y: 0, dueTick: 0 });

const Sleepers = query(
  { thing: Thing, box: optional(Hitbox), lightly: optional(SleepsLightly) },
  { without: [NeverSleeps] },
);

/** Time stops for things far from the hero. That is a rule, so it never depends on the camera. */
function sleepFarThings(world: World): void {
  const hero = theHero(world).box;
  const sector = world.resource(Sector);
  const { tick } = world.resource(Progress);
  const x = (Math.floor(hero.x / SECTOR) + 0.5) * SECTOR;
  const y = (Math.floor(hero.y / SECTOR) + 0.5) * SECTOR;
  if (x === sector.x && y === sector.y && tick < sector.dueTick) return;
  sector.x = x;
  sector.y = y;
  sector.dueTick = tick + RECHECK_TICKS;

  for (const { entity, thing, box, lightly } of world.queryAll(Sleepers)) {
    const at = box ?? thing;
    const margin = lightly ? FLOOR_MARGIN : 0;
    const farAcross = Math.abs(at.x - x) > AWAKE_COLUMNS + margin + at.width;
    world.setAsleep(entity, farAcross || Math.abs(at.y - y) > AWAKE_ROWS + margin + at.height);
  }
}

/** New things are awake wherever they are, so call this after spawning many. */
export function recheckSleep(world: World): void {
  world.resource(Sector).dueTick = 0;
}

export const sleeping: Feature = (world, schedule) => {
  world.provide(Sector);
  schedule.add('begin', sleepFarThings);
};
