// A distance field that knows which way is down. Its states are a cell and the "lift" left, which
// a jump spends as it rises, hangs and falls. It is only a guess: anything is allowed, at a price.

import { Mark, type NavGrid } from './nav-grid.ts';

/** With more lift than `Hang` the hero can rise, and with more than `Drift` it can hold its height. */
export const Lift = { Plunge: 0, Drift: 3, Hang: 5 } as const;

export const FAR = 0xfffe;
/** Ticks to cross a cell. Every cost is even, which leaves a distance's last bit free for doubt. */
export const ACROSS = 8;
/** Ticks for each other sort of step. */
const UP = 6;
const DOWN = 4;
const SLANT = 10;
const KICK = 50;
const STRETCH = 24;
const BOOST = 10;
/** Columns that a sail covers in falling one row. */
const GLIDE = 3;
/** For lift that comes from nowhere. */
export const FREE_LIFT_COST = 400;
/** Once one short cut has failed, the long way round is worth more. */
const RETRY_FREE_LIFT_COST = 2000;
/** For passing a closed gate or a locked door. */
const BARRIER = 1200;
/** The last bit of a distance. */
const DOUBT = 1;

/** Whether the way counts on a closed gate opening, or on a jump that looks too long. */
export const isDoubtful = (distance: number): boolean => distance >= FAR || (distance & DOUBT) > 0;

/** Ticks from a state to the nearest goal. */
export type Field = (cell: number, lift: number) => number;

/** What a field takes for granted. */
interface Assumptions {
  /** Tiles gained by a jump from the ground, by one from a wall, and by all that is done in the air. */
  readonly jump: number;
  readonly kick: number;
  readonly air: number;
  /** Tiles gained by a jump from the pennant, or 0 without it. With it, the hero can glide too. */
  readonly foothold: number;
  /** Cells of closed gates and locked doors. */
  readonly barred: readonly number[];
  /** Cells to count as barred, though there is nothing in them to stand on. */
  readonly avoided: readonly number[];
  /** Cells on top of loose bodies. */
  readonly steps: readonly number[];
}

const liftFor = (tiles: number): number => Lift.Hang + Math.floor(tiles);

/** The ways across a grid on certain assumptions. */
export class MoveGraph {
  readonly layers: number;
  /** The lift that each cell gives back, and what it charges for that. */
  private readonly refills: Uint8Array;
  private readonly fees: Uint8Array;
  private readonly barred: Uint8Array;
  private readonly airLift: number;
  private readonly freeLiftCost: number;
  private readonly glides: boolean;

  constructor(
    private readonly grid: NavGrid,
    { jump, kick, air, foothold, barred, avoided, steps }: Assumptions,
  ) {
    this.refills = new Uint8Array(grid.size);
    this.fees = new Uint8Array(grid.size);
    this.barred = new Uint8Array(grid.size);
    this.glides = foothold > 0;
    this.airLift = liftFor(air);
    this.freeLiftCost = avoided.length > 0 ? RETRY_FREE_LIFT_COST : FREE_LIFT_COST;
    const footholds = new Set([...steps, ...barred.map((cell) => cell - grid.width)]);
    let most = liftFor(jump + air);
    for (let cell = 0; cell < grid.size; cell++) {
      if (grid.has(cell, Mark.Solid)) continue;
      const stands = grid.has(cell, Mark.Footing) || footholds.has(cell);
      const boost = grid.boosts[cell] ?? 0;
      if (stands || boost > 0)
        this.refills[cell] = liftFor(Math.max(stands ? jump : 0, boost) + air);
      else if (foothold > 0 && (grid.has(cell - 1, Mark.Soft) || grid.has(cell + 1, Mark.Soft))) {
        this.refills[cell] = liftFor(foothold + air);
      } else if (grid.isChimney(cell)) this.refills[cell] = liftFor(kick + 0.5);
      if (!stands && !grid.has(cell, Mark.Medium)) this.fees[cell] = BOOST;
      most = Math.max(most, this.refills[cell] ?? 0);
    }
    for (const cell of [...barred, ...avoided]) this.barred[cell] = 1;
    this.layers = most + 1;
  }

  /** Dijkstra, run backwards, and only as far as it is asked about. It reports the states that it settles. */
  fieldTo(goals: readonly number[], onWork: (states: number) => void): Field {
    const { grid, layers, refills, fees, barred, airLift, freeLiftCost, glides } = this;
    const { width, marks, tolls } = grid;
    // Kept as FAR less the distance, so that memory which is never written is never taken.
    const field = new Uint16Array(grid.size * layers);
    const distanceOf = (state: number): number => FAR - (field[state] as number);
    const queue = new Map<number, number[]>();

    const isOpen = (cell: number): boolean => !grid.has(cell, Mark.Solid);
    const reach = (cell: number, lift: number, distance: number): void => {
      const state = cell * layers + lift;
      if (lift >= layers || !isOpen(cell) || distance >= distanceOf(state)) return;
      field[state] = FAR - distance;
      const due = queue.get(distance);
      if (due) due.push(state);
      else queue.set(distance, [state]);
    };

    const arriveAt = (cell: number, lift: number, here: number): void => {
      reach(cell, lift + 1, here);
      if (lift > 0) reach(cell, lift - 1, (here + freeLiftCost) | DOUBT);
      if (lift === refills[cell]) reach(cell, Lift.Plunge, here + (fees[cell] as number));

      const entered = barred[cell] ? (here + BARRIER) | DOUBT : here + (tolls[cell] as number);
      if (grid.links.size > 0) arriveByLink(cell, lift, entered);
      const [above, below] = [cell - width, cell + width];
      if (lift >= Lift.Hang && !((marks[cell] as number) & Mark.Slope))
        reach(below, lift + 1, entered + UP);
      if (!grid.has(above, Mark.Slope)) {
        if (lift === Lift.Plunge + 1) reach(above, Lift.Plunge, entered + DOWN);
        // What is done in the air can be saved for later in the fall.
        if (lift > Lift.Hang && lift <= airLift) reach(above, lift, entered + DOWN);
      }
      for (let side = -1; side <= 1; side += 2) {
        if (lift >= Lift.Drift) reach(cell + side, lift + 1, entered + ACROSS);
        if (glides && lift === Lift.Plunge) glideFrom(cell, side, entered);
        if (lift >= Lift.Hang && isPlain(cell + side))
          reach(below + side, lift + 1, entered + SLANT);
        if (lift < Lift.Drift && isPlain(above)) reach(above + side, lift + 1, entered + SLANT);
        if (lift !== Lift.Drift + 1) continue;
        // A kick from a lone wall ends three across and two up: too far out to gain by coming back.
        const wall = below + width + 4 * side;
        if (grid.has(wall, Mark.Grip) && isPlain(cell + side) && isPlain(below + 2 * side)) {
          reach(wall - side, Lift.Plunge, entered + KICK);
        }
      }
    };
    /** A sail gives up one row for three columns, with no lift at all. */
    const glideFrom = (cell: number, side: number, entered: number): void => {
      for (let across = 1; across <= GLIDE && isPlain(cell + across * side); across++) {
        const cost = entered + across * ACROSS + DOWN;
        reach(cell + across * side - width, Lift.Plunge, cost);
      }
    };
    const arriveByLink = (cell: number, lift: number, entered: number): void => {
      for (const { from, through, cost, rise } of grid.links.get(cell) ?? []) {
        if (lift !== liftFor(rise)) continue;
        const isBarred = !barred[cell] && through.some((passed) => barred[passed]);
        reach(from, Lift.Plunge, isBarred ? (entered + cost + BARRIER) | DOUBT : entered + cost);
      }
    };
    const isPlain = (cell: number): boolean =>
      !grid.has(cell, Mark.Solid | Mark.Slope) && !barred[cell];

    for (const goal of goals) {
      reach(goal, Lift.Plunge, 0);
      // States go by the feet, but the head can touch a thing too.
      reach(goal + width, Lift.Hang, STRETCH);
    }
    let settled = -1;
    const spreadTo = (wanted: number): void => {
      let work = 0;
      while (queue.size > 0 && distanceOf(wanted) > settled) {
        const due = queue.get(++settled);
        if (!due) continue;
        for (let state = due.pop(); state !== undefined; state = due.pop()) {
          if (distanceOf(state) !== settled) continue;
          arriveAt(Math.floor(state / layers), state % layers, settled);
          work++;
        }
        queue.delete(settled);
      }
      onWork(work);
    };
    return (cell, lift) => {
      const state = cell * layers + Math.min(lift, layers - 1);
      if (!isOpen(cell) || state < 0 || state >= field.length) return FAR;
      if (queue.size > 0 && distanceOf(state) > settled) spreadTo(state);
      return distanceOf(state);
    };
  }
}
