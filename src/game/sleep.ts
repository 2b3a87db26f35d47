import { component, tag } from '../ecs/component.ts';
import { optional, query } from '../ecs/query.ts';
import type { World } from '../ecs/world.ts';
import { Progress } from './progress.ts';
import { Hitbox, Thing } from './thing.ts';
import { tuning } from './versioned.ts';

export const SleepTuning = tuning('sleep', {
  /** Tiles from the middle of a hero's sector: well past the edge of the widest view. */
  awakeColumns: 28,
  awakeRows: 22,
  /** Floors stay awake further out, so that no enemy is awake on a floor that is not. */
  floorMargin: 8,
  sectorSize: 4,
  /** Enemies wander, so look again now and then even if the heroes stand still. */
  recheckTicks: 64,
});

/** For what keeps time with the whole level, or can matter from afar. */
export const NeverSleeps = tag('NeverSleeps');
/** Stays awake `floorMargin` further out. For what is sometimes solid. */
export const SleepsLightly = tag('SleepsLightly');

/** Keeps its surroundings awake. `x` and `y` are the middle of the sector that it was last seen in. */
export const Waker = component(
  'Waker',
  { x: 0, y: 0, dueTick: 0 },
  { requires: () => [NeverSleeps()], systems: [sleepFarThings] },
);

const Wakers = query({ waker: Waker, box: Hitbox });
const Sleepers = query(
  { thing: Thing, box: optional(Hitbox), lightly: optional(SleepsLightly) },
  { without: [NeverSleeps] },
);

/** Says whether any waker has changed sector, or is due for another look. */
function updateSectors(world: World): boolean {
  const { sectorSize, recheckTicks } = world.resource(SleepTuning);
  const { tick } = world.resource(Progress);
  let changed = false;
  for (const { waker, box } of world.queryAwake(Wakers)) {
    const x = (Math.floor(box.x / sectorSize) + 0.5) * sectorSize;
    const y = (Math.floor(box.y / sectorSize) + 0.5) * sectorSize;
    if (x === waker.x && y === waker.y && tick < waker.dueTick) continue;
    Object.assign(waker, { x, y, dueTick: tick + recheckTicks });
    changed = true;
  }
  return changed;
}

/** Time stops for things far from every hero. That is a rule, so it never depends on the camera. */
export function sleepFarThings(world: World): void {
  if (!updateSectors(world)) return;
  const { awakeColumns, awakeRows, floorMargin } = world.resource(SleepTuning);
  const wakers = world.queryAwake(Wakers);
  for (const { entity, thing, box, lightly } of world.queryAll(Sleepers)) {
    const at = box ?? thing;
    const margin = lightly ? floorMargin : 0;
    let near = false;
    for (const { waker } of wakers) {
      near ||=
        Math.abs(at.x - waker.x) <= awakeColumns + margin + at.width &&
        Math.abs(at.y - waker.y) <= awakeRows + margin + at.height;
    }
    world.setAsleep(entity, !near);
  }
}

/** New things are awake wherever they are, so call this after spawning many. */
export function recheckSleep(world: World): void {
  for (const { waker } of world.queryAwake(Wakers)) waker.dueTick = 0;
}
