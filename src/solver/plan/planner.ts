import type { Point } from '../../level/level.ts';
import { FAR, isDoubtful, MIRACLE } from '../guide/field.ts';
import { POWERS, type Situation } from '../guide/guide.ts';
import { LockedDoors, Pickups } from '../queries.ts';
import type { Kit } from '../search/leg.ts';
import { flagErrand, pickupErrands, switchErrands, waypointErrand, type Errand } from './errand.ts';
import { bossErrands } from './fight.ts';
import { meansTo } from './means.ts';
import { lengthOf, tourOf } from './tour.ts';

/** How far down the tour to look for something that can be done now. */
const LOOK_AHEAD = 40;
const MOST_CHOICES = 6;

export interface Brief {
  /** Collect every coin and gem. */
  readonly all?: boolean;
  /** Cells to pass through, in order. */
  readonly via?: readonly Point[];
}

/** Decides what to try next. It is often wrong, so it always offers other choices too. */
export class Planner {
  /** In the order that looks shortest, with every gate open and every power-up in hand. */
  private readonly tour: readonly Errand[];
  /** Keys and power-ups that the tour seems not to need. */
  private readonly spares: readonly Errand[];
  private readonly ideal: Situation;

  constructor(
    private readonly kit: Kit,
    { all = false, via = [] }: Brief,
  ) {
    const { guide, rig } = kit;
    const { world } = rig;
    const now = guide.situation();
    const granted = world.all(Pickups).map(({ pickup }) => pickup.grants?.().component);
    const powers = POWERS.filter((power) => now.powers.includes(power) || granted.includes(power));
    this.ideal = { ...now, powers, barriers: [] };

    const pickups = pickupErrands(kit);
    const [prizes = [], keys = [], powerUps = []] = ['prize', 'key', 'power'].map((wanted) =>
      pickups.filter(({ purpose }) => purpose === wanted),
    );
    const duties = [...switchErrands(kit), ...bossErrands(kit), ...(all ? prizes : [])];
    const flag = flagErrand(kit, () => rig.progress.won && duties.every((duty) => duty.isDone()));
    const fixed = [...via.map((point) => waypointErrand(kit, point)), ...(flag ? [flag] : [])];

    const bare = tourOf(guide, fixed, duties, this.ideal);
    const suffersFrom = (lack: Partial<Situation>): boolean =>
      all ||
      lengthOf(guide, bare, { ...this.ideal, ...lack }) >
        lengthOf(guide, bare, this.ideal) + MIRACLE / 2;
    const doors = world.all(LockedDoors).map(({ entity }) => entity);
    const needed = [
      ...(keys.length > 0 && suffersFrom({ barriers: doors }) ? keys : []),
      ...(powerUps.length > 0 && suffersFrom({ powers: now.powers }) ? powerUps : []),
    ];
    this.tour = needed.length > 0 ? tourOf(guide, fixed, [...duties, ...needed], this.ideal) : bare;
    this.spares = [...keys, ...powerUps].filter((errand) => !needed.includes(errand));
  }

  /** What is left of the tour, in the world as it is now. `passed` counts the waypoints behind. */
  pending(passed: number): Errand[] {
    let waypoints = 0;
    return this.tour.filter((errand) =>
      errand.purpose === 'waypoint' ? waypoints++ >= passed : !errand.isDone(),
    );
  }

  /** Errands to try next, the likeliest first. */
  choices(passed: number): Errand[] {
    const { guide } = this.kit;
    const pending = this.pending(passed);
    const waypoint = pending.find(({ purpose }) => purpose === 'waypoint');
    const isOptional = ({ purpose }: Errand): boolean => purpose === 'key' || purpose === 'power';
    const mayFinish = pending.every((errand) => errand.purpose === 'flag' || isOptional(errand));
    const open = pending.filter((errand) =>
      errand.purpose === 'flag' ? mayFinish : errand.purpose !== 'waypoint' || errand === waypoint,
    );
    const [first, ...later] = open;
    if (!first) return [];

    const now = guide.situation();
    const distanceTo = ({ cells }: Errand, situation = now): number =>
      guide.compass(cells, situation).from(guide.heroCell);
    const isClear = (errand: Errand): boolean => !isDoubtful(distanceTo(errand));
    const spares = this.spares.filter((spare) => !spare.isDone());
    const others = [...later.filter(({ purpose }) => purpose !== 'prize'), ...spares];
    if (isClear(first)) return [first, ...others].slice(0, MOST_CHOICES);

    const means = meansTo(this.kit, first);
    const [easy, hard] = [means.filter(isClear), means.filter((errand) => !isClear(errand))];
    // If a gate or a power-up is all that it waits for, or only a body could get there, do something else first.
    const canWait =
      distanceTo(first) >= FAR ||
      !isDoubtful(distanceTo(first, { ...this.ideal, steps: now.steps }));
    const meanwhile = canWait
      ? [...later.slice(0, LOOK_AHEAD), ...spares].find(isClear)
      : undefined;
    const ranked = [
      ...easy.slice(0, 2),
      meanwhile ?? [],
      ...hard.slice(0, 1),
      first,
      ...easy.slice(2),
      ...others,
    ];
    return [...new Set(ranked.flat())].slice(0, MOST_CHOICES);
  }
}
