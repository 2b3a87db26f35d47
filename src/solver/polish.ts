// A search leaves hops and wiggles in its run that did no harm and no good. This pass tries the run
// without each one, and keeps every change after which the rest of the run still wins.

import type { Snapshot } from '../ecs/world.ts';
import { Button, type Buttons } from '../game/buttons.ts';
import { hashState } from '../game/state-hash.ts';
import type { Box } from '../physics/box.ts';
import { holdsOf } from '../replay/run.ts';
import type { Rig } from './rig.ts';
import { SHORTEST_HOLD } from './search/moves.ts';

const { Left, Right, Jump, Dash } = Button;

const TICKS_PER_SNAPSHOT = 32;
/** Tiles. A changed run that is this far from the old one, well after the change, is given up. */
const ADRIFT = 1.5;
const SETTLING_TICKS = 45;
const TICKS_PER_TILE = 7;
/** The most holds that are replaced at once. */
const WIDEST_EDIT = 8;

interface Hold {
  readonly buttons: Buttons;
  readonly ticks: number;
}

/** What a run does, as far as is needed to try a change to it. */
interface Take {
  readonly inputs: Uint8Array;
  /** Where the hero is before each tick. */
  readonly trail: readonly Box[];
  readonly snapshots: readonly Snapshot[];
}

const ticksIn = (holds: readonly Hold[]): number =>
  holds.reduce((sum, { ticks }) => sum + ticks, 0);

/** Plainer things to do in place of some holds, the best first. */
function* plainer(holds: readonly Hold[], trail: readonly Box[], from: number): Generator<Hold[]> {
  const ticks = ticksIn(holds);
  const [start, end, next] = [trail[from], trail[from + ticks], trail[from + ticks + 1]];
  const [first, last] = [holds[0], holds.at(-1)];
  if (!start || !end || !next || !first || !last) return;
  const across = end.x - start.x;
  const way = across > 0 ? Right : Left;
  const running = Math.round(Math.abs(across) * TICKS_PER_TILE);

  if (Math.abs(end.y - start.y) < 0.1) {
    if (running < SHORTEST_HOLD) yield [];
    else if (running < ticks - 1) yield [{ buttons: way, ticks: running }];
  }
  if (holds.length === 1) return;
  for (const buttons of new Set([last.buttons, first.buttons, running < SHORTEST_HOLD ? 0 : way])) {
    yield [{ buttons, ticks }];
  }
  if (holds.length > 2 && running >= SHORTEST_HOLD && ticks - running >= SHORTEST_HOLD) {
    const [run, wait] = [
      { buttons: way, ticks: running },
      { buttons: 0, ticks: ticks - running },
    ];
    yield [run, wait];
    yield [wait, run];
  }
}

/** Ticks, and a charge for each change of buttons: what polishing makes less of. */
function fussOf(inputs: Uint8Array): number {
  let fuss = inputs.length;
  inputs.forEach((buttons, tick) => {
    const before = inputs[tick - 1] ?? 0;
    if (buttons !== before) fuss += buttons & ~before & (Jump | Dash) ? 12 : 6;
  });
  return fuss;
}

export class Polisher {
  private take: Take;

  /** The world must be where the inputs start. `isGood` is asked at the flag. */
  constructor(
    private readonly rig: Rig,
    inputs: Uint8Array,
    private readonly isGood: (trail: readonly Box[]) => boolean,
    private readonly forbids?: (buttons: Buttons) => boolean,
  ) {
    const blank = { inputs, trail: [], snapshots: [rig.world.snapshot()] };
    this.take = blank;
    this.take = this.retake(inputs, 0, inputs.length) ?? blank;
  }

  /** Goes through the run, for as long as `mayGoOn` allows, and gives what it has become. */
  polish(mayGoOn: () => boolean): Uint8Array {
    let holds = [...holdsOf(this.take.inputs)];
    for (let at = 0; at < holds.length && mayGoOn();) {
      if (this.simplify(holds, at)) holds = [...holdsOf(this.take.inputs)];
      else at++;
    }
    return this.take.inputs;
  }

  private simplify(holds: readonly Hold[], at: number): boolean {
    const { inputs, trail } = this.take;
    const from = ticksIn(holds.slice(0, at));
    const fuss = fussOf(inputs);
    for (const count of [WIDEST_EDIT, 5, 3, 2, 1].filter((count) => at + count <= holds.length)) {
      const old = holds.slice(at, at + count);
      for (const edit of plainer(old, trail, from)) {
        const middle = edit.flatMap(({ buttons, ticks }) => Array<Buttons>(ticks).fill(buttons));
        const edited = new Uint8Array(inputs.length - ticksIn(old) + middle.length);
        edited.set(inputs.subarray(0, from));
        edited.set(middle, from);
        edited.set(inputs.subarray(from + ticksIn(old)), from + middle.length);
        const take = fussOf(edited) < fuss && this.retake(edited, from, from + middle.length);
        if (!take) continue;
        this.take = take;
        return true;
      }
    }
    return false;
  }

  /** Plays inputs that differ from the present ones between two ticks. Gives nothing unless they win. */
  private retake(inputs: Uint8Array, from: number, to: number): Take | undefined {
    const { rig, take: old } = this;
    const saved = old.inputs.length - inputs.length;
    const kept = Math.floor(from / TICKS_PER_SNAPSHOT);
    const snapshots = old.snapshots.slice(0, kept + 1);
    const trail = old.trail.slice(0, kept * TICKS_PER_SNAPSHOT);
    rig.world.restore(snapshots[kept] as Snapshot);

    for (let tick = trail.length; tick < inputs.length; tick++) {
      const { x, y } = rig.hero.box;
      const was = tick >= to ? old.trail[tick + saved] : undefined;
      const drift = was ? Math.abs(was.x - x) + Math.abs(was.y - y) : Infinity;
      if (was && drift > (tick < to + SETTLING_TICKS ? 3 * ADRIFT : ADRIFT)) return undefined;
      trail.push({ ...rig.hero.box });
      if (tick === snapshots.length * TICKS_PER_SNAPSHOT) {
        const before = old.snapshots[snapshots.length];
        snapshots.push(rig.world.snapshot());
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
          rig.world.restore(snapshots.at(-1) as Snapshot);
        }
      }
      const buttons = inputs[tick] ?? 0;
      if (this.forbids?.(buttons) || !rig.hold(buttons)) return undefined;
      if (rig.progress.won)
        return this.isGood(trail)
          ? { inputs: inputs.slice(0, tick + 1), trail, snapshots }
          : undefined;
    }
    return undefined;
  }

  /** Leaves the world at the second. */
  private isAlike(...snapshots: [Snapshot, Snapshot]): boolean {
    const [a, b] = snapshots.map((snapshot) => {
      this.rig.world.restore(snapshot);
      return hashState(this.rig.world);
    });
    return a === b;
  }
}
