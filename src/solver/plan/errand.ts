import type { Entity } from '../../ecs/component.ts';
import { query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { State, Thing } from '../../game/thing.ts';
import { Flag, FurlsFlag } from '../../game/zones/flag.ts';
import { Pickup } from '../../game/zones/pickups.ts';
import { Zone } from '../../game/zones/zone.ts';
import type { Point } from '../../level/level.ts';
import { length } from '../../physics/math.ts';
import { FAR, isDoubtful } from '../guide/field.ts';
import type { Compass, Situation } from '../guide/guide.ts';
import { Pickups } from '../queries.ts';
import type { Aim, Kit } from '../search/leg.ts';
import type { Landmark } from '../solution.ts';
import { isAtWaypoint } from '../waypoints.ts';

/** A furler keeps the flag furled until it is dealt with: a switch or a boss. For `means`, see means.ts. */
type Purpose = 'flag' | 'furler' | 'key' | 'power' | 'prize' | 'waypoint' | 'means';

/** Something to get done on the way to the flag. */
export interface Errand {
  readonly purpose: Purpose;
  readonly what: Landmark;
  /** Where to go for it. */
  readonly cells: readonly number[];
  isDone(): boolean;
  /** Sets out on it, from the world as it is now. */
  aim(): Aim;
  /** The same errand by another way, if there seems to be one, given that the hero is stuck where it is. */
  detour?(start: number): Errand | undefined;
}

/** Tiles. How much of the way ahead of a stuck hero a detour avoids. */
const SHUNNED = 4;
/** Tiles. */
const NEAR_SWITCH = 6;

const Flags = query({ thing: Thing, zone: Zone }, { with: [Flag] });
const Switches = query({ thing: Thing }, { with: [FurlsFlag, Zone] });

/** Copies just these fields, since a whole `Thing` cannot be posted from the worker. */
export const landmarkOf = ({ kind, x, y }: Landmark): Landmark => ({ kind, x, y });

export const flagsIn = (world: World): Landmark[] =>
  world.all(Flags).map(({ thing }) => landmarkOf(thing));

/** Gives the compass for some cells in whatever situation the world is in, remembering each. */
export function compassesFor(
  { guide }: Kit,
  shunned?: readonly number[],
): (cells: readonly number[], situation: number) => Compass {
  // Bodies count where they were on setting out: a field for each nudge would cost too much.
  const { steps } = guide.situation();
  const situations = new Map<number, Situation>();
  let last: { cell: number | undefined; key: number; compass: Compass } | undefined;
  return (cells, key) => {
    if (last && last.key === key && last.cell === cells[0]) return last.compass;
    const situation = situations.get(key) ?? { ...guide.situation(), steps, shunned };
    situations.set(key, situation);
    last = { cell: cells[0], key, compass: guide.compass(cells, situation) };
    return last.compass;
  };
}

/** An errand that is done by getting somewhere. */
function goTo(
  kit: Kit,
  purpose: Purpose,
  what: Landmark,
  isDone: () => boolean,
  cells = [kit.guide.chart.cellFor(what)],
  shunned: readonly number[] = [],
): Errand {
  const { guide, rig } = kit;
  const aim = (): Aim => {
    const compassFor = compassesFor(kit, shunned);
    return { isMet: isDone, distance: (situation) => compassFor(cells, situation).fromHero() };
  };
  const detour = (start: number): Errand | undefined => {
    const compass = guide.compass(cells, { ...guide.situation(), shunned });
    const { x, y } = rig.hero.box;
    const around = guide.chart.cellsIn({
      x,
      y: y + SHUNNED,
      width: 2 * SHUNNED,
      height: 2 * SHUNNED,
    });
    const more = [
      ...shunned,
      ...around.filter((cell) => compass.from(cell) < compass.from(guide.heroCell)),
    ];
    const isOpen = !isDoubtful(
      guide.compass(cells, { ...guide.situation(), barriers: [], shunned: more }).from(start),
    );
    return isOpen && more.length > shunned.length
      ? goTo(kit, purpose, what, isDone, cells, more)
      : undefined;
  };
  return { purpose, what: landmarkOf(what), cells, isDone, aim, detour };
}

export function flagErrand(kit: Kit, isWon: () => boolean): Errand | undefined {
  const flags = kit.rig.world.all(Flags);
  const cells = flags.flatMap(({ zone }) => kit.guide.chart.cellsIn(zone.area));
  return flags[0] && goTo(kit, 'flag', flags[0].thing, isWon, cells);
}

export function pickupErrands(kit: Kit): Errand[] {
  const { world } = kit.rig;
  return world.all(Pickups).map(({ entity, thing, pickup }) => {
    const purpose = pickup.grants ? 'power' : pickup.adds === 'keys' ? 'key' : 'prize';
    return goTo(kit, purpose, thing, () => !world.has(entity, Pickup));
  });
}

export function switchErrands(kit: Kit): Errand[] {
  const { rig, guide } = kit;
  return rig.world.all(Switches).map(({ entity, thing }) => {
    const errand = goTo(kit, 'furler', thing, () => !rig.world.has(entity, FurlsFlag));
    // An enemy may press it while the hero is down some hole, which is no place to go on from.
    const isNear = (): boolean =>
      length(rig.hero.box.x - thing.x, rig.hero.box.y - thing.y) < NEAR_SWITCH;
    const aim = (): Aim => {
      const canWalk =
        guide.compass(errand.cells, { ...guide.situation(), barriers: [] }).from(guide.heroCell) <
        FAR;
      return { ...errand.aim(), isMet: () => errand.isDone() && (isNear() || !canWalk) };
    };
    return { ...errand, aim };
  });
}

/** To stand on a switch or a plate that is off. */
export const pressErrand = (kit: Kit, trigger: Entity, what: Landmark): Errand =>
  goTo(kit, 'means', what, () => kit.rig.world.peek(trigger, State)?.name === 'on');

export const waypointErrand = (kit: Kit, cell: Point): Errand =>
  goTo(kit, 'waypoint', { kind: 'waypoint', ...cell }, () => isAtWaypoint(kit.rig.hero.box, cell));
