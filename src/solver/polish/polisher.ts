// A search leaves hops and wiggles in its run that did no harm and no good. This pass tries the run
// without each one, and keeps every change after which the rest of the run still wins.

import type { Snapshot } from '../../ecs/world.ts';
import type { Buttons } from '../../game/buttons.ts';
import { hashState } from '../../game/state-hash.ts';
import type { Box } from '../../physics/box.ts';
import { holdsOf, type Hold } from '../../replay/run.ts';
import type { Simulator } from '../simulator.ts';
import { inputCostOf, plainer, spliced, ticksIn } from './edits.ts';

const TICKS_PER_SNAPSHOT = 32;
/** Tiles. A changed run that is this far from the old one, well after the change, is given up. */
const MAX_DRIFT = 1.5;
const SETTLING_TICKS = 45;
/** How many holds are replaced at once. */
const EDIT_SIZES = [8, 5, 3, 2, 1];

/** What a run does, as far as is needed to try a change to it. */
interface Replay {
  readonly inputs: Uint8Array;
  /** Where the hero is before each tick. */
  readonly trail: readonly Box[];
  readonly snapshots: readonly Snapshot[];
}

export class Polisher {
  private best: Replay;

  /** The world must be where the inputs start. `isGood` is asked at the flag, or where they end. */
  constructor(
    private readonly sim: Simulator,
    inputs: Uint8Array,
    private readonly isGood: (trail: readonly Box[]) => boolean,
    private readonly forbids?: (buttons: Buttons) => boolean,
  ) {
    const blank = { inputs, trail: [], snapshots: [sim.world.snapshot()] };
    this.best = blank;
    this.best = this.replayEdit(inputs, 0, inputs.length) ?? blank;
  }

  /** Goes through the run, for as long as `mayGoOn` allows, and gives what it has become. */
  polish(mayGoOn: () => boolean): Uint8Array {
    let holds = [...holdsOf(this.best.inputs)];
    for (let at = 0; at < holds.length && mayGoOn();) {
      if (this.simplify(holds, at)) holds = [...holdsOf(this.best.inputs)];
      else at++;
    }
    return this.best.inputs;
  }

  private simplify(holds: readonly Hold[], at: number): boolean {
    const { inputs, trail } = this.best;
    const from = ticksIn(holds.slice(0, at));
    const cost = inputCostOf(inputs);
    for (const count of EDIT_SIZES.filter((count) => at + count <= holds.length)) {
      const old = holds.slice(at, at + count);
      const to = from + ticksIn(old);
      const [start, end] = [trail[from], trail[to]];
      for (const edit of start && end ? plainer(old, start, end) : []) {
        const edited = spliced(inputs, from, to, edit);
        const replay =
          inputCostOf(edited) < cost && this.replayEdit(edited, from, from + ticksIn(edit));
        if (!replay) continue;
        this.best = replay;
        return true;
      }
    }
    return false;
  }

  /** Plays inputs that differ from the present ones between two ticks. Gives nothing unless they win. */
  private replayEdit(inputs: Uint8Array, from: number, to: number): Replay | undefined {
    const { sim, best: old } = this;
    const saved = old.inputs.length - inputs.length;
    const kept = Math.floor(from / TICKS_PER_SNAPSHOT);
    const snapshots = old.snapshots.slice(0, kept + 1);
    const trail = old.trail.slice(0, kept * TICKS_PER_SNAPSHOT);
    sim.world.restore(snapshots[kept] as Snapshot);

    for (let tick = trail.length; tick < inputs.length; tick++) {
      const { x, y } = sim.hero.box;
      const was = tick >= to ? old.trail[tick + saved] : undefined;
      const drift = was ? Math.abs(was.x - x) + Math.abs(was.y - y) : Infinity;
      if (was && drift > (tick < to + SETTLING_TICKS ? 3 * MAX_DRIFT : MAX_DRIFT)) return undefined;
      trail.push({ ...sim.hero.box });
      if (tick === snapshots.length * TICKS_PER_SNAPSHOT) {
        const before = old.snapshots[snapshots.length];
        snapshots.push(sim.world.snapshot());
        if (
          saved === 0 &&
          drift === 0 &&
          before &&
          this.isAlike(before, snapshots.at(-1) as Snapshot)
        ) {
          // From here on it is the old run again, so skip to the last stretch of that.
          snapshots.push(...old.snapshots.slice(snapshots.length));
          tick = (snapshots.length - 1) * TICKS_PER_SNAPSHOT;
          trail.push(...old.trail.slice(trail.length, tick + 1));
          sim.world.restore(snapshots.at(-1) as Snapshot);
        }
      }
      const buttons = inputs[tick] ?? 0;
      if (this.forbids?.(buttons) || !sim.hold(buttons)) return undefined;
      if (sim.progress.won || tick === inputs.length - 1)
        return this.isGood(trail)
          ? { inputs: inputs.slice(0, tick + 1), trail, snapshots }
          : undefined;
    }
    return undefined;
  }

  /** Leaves the world at the second. */
  private isAlike(...snapshots: [Snapshot, Snapshot]): boolean {
    const [a, b] = snapshots.map((snapshot) => {
      this.sim.world.restore(snapshot);
      return hashState(this.sim.world);
    });
    return a === b;
  }
}
