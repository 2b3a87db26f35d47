import type { Snapshot } from '../../ecs/world.ts';
import type { Buttons } from '../../game/buttons.ts';
import { heroOf } from '../../game/hero/hero.ts';
import type { Simulator } from '../simulator.ts';

/** Snapshots are kept until they hold about this many entities between them. */
const KEPT_ENTITIES = 150_000;
/** Snapshots, however small they are. */
const MAX_KEPT = 1500;

/** A moment in the game, known by the way to it: its parent, and then one hold of the buttons. */
export interface Node {
  readonly parent: Node | undefined;
  readonly buttons: Buttons;
  readonly ticks: number;
  /** Ticks since the search began, plus a charge for every press. */
  readonly cost: number;
  /** Whether the same hold has already been followed further. */
  followed: boolean;
  snapshot: Snapshot | undefined;
}

export function rootOf({ world }: Simulator): Node {
  const buttons = heroOf(world).input.held;
  return {
    parent: undefined,
    buttons,
    ticks: 0,
    cost: 0,
    followed: false,
    snapshot: world.snapshot(),
  };
}

export function inputsTo(node: Node): Uint8Array {
  const reversed: Buttons[] = [];
  for (let at: Node | undefined = node; at; at = at.parent) {
    for (let tick = 0; tick < at.ticks; tick++) reversed.push(at.buttons);
  }
  return Uint8Array.from(reversed.reverse());
}

/** Takes the world to any node. Only recent snapshots are kept; the rest are played again. */
export class Rewinder {
  private readonly kept: Node[] = [];
  private readonly capacity: number;
  private oldest = 0;

  constructor(private readonly sim: Simulator) {
    this.capacity = Math.min(Math.ceil(KEPT_ENTITIES / sim.world.capacity), MAX_KEPT);
  }

  visit(node: Node): void {
    const way: Node[] = [];
    let from = node;
    for (; !from.snapshot && from.parent; from = from.parent) way.push(from);
    if (from.snapshot) this.sim.world.restore(from.snapshot);

    for (let next = way.pop(); next; next = way.pop()) {
      this.sim.hold(next.buttons, next.ticks);
      // Ever closer together towards the end, where the next visit is likely to branch off.
      if ((way.length & (way.length - 1)) === 0) this.keep(next);
    }
  }

  private keep(node: Node): void {
    const evicted = this.kept[this.oldest];
    if (evicted) evicted.snapshot = undefined;
    this.kept[this.oldest] = node;
    this.oldest = (this.oldest + 1) % this.capacity;
    node.snapshot = this.sim.world.snapshot();
  }
}
