import { overlaps, type Box } from './box.ts';

/** Tiles. More than rounding can move an edge by. */
const ALLOWANCE = 1e-6;

/** Sort and sweep: finds what a box overlaps without testing every item. */
export class Broadphase<T extends { readonly box: Readonly<Box> }> {
  private items: readonly T[] = [];
  /** The items' indices from left to right, and the middle of each of those. */
  private readonly order: number[] = [];
  private readonly middles: number[] = [];
  private widest = 0;
  private readonly found: number[] = [];

  /** Call again when they have moved. They are still nearly in order then, so this is an insertion sort. */
  sort(items: readonly T[]): void {
    const { order, middles } = this;
    const middleOf = (index: number): number => (items[index] as T).box.x;
    if (order.length !== items.length) {
      order.length = middles.length = 0;
      for (let index = 0; index < items.length; index++) order.push(index);
      order.sort((a, b) => middleOf(a) - middleOf(b));
    }
    this.items = items;
    let widest = 0;
    for (let sorted = 0; sorted < order.length; sorted++) {
      const index = order[sorted] as number;
      const { x, width } = (items[index] as T).box;
      if (width > widest) widest = width;
      let at = sorted;
      for (; at > 0 && (middles[at - 1] as number) > x; at--) {
        order[at] = order[at - 1] as number;
        middles[at] = middles[at - 1] as number;
      }
      order[at] = index;
      middles[at] = x;
    }
    this.widest = widest;
  }

  /** In the order of the items, which is part of the rules. `visit` must not search this again. */
  forEachOverlap(box: Readonly<Box>, margin: number, visit: (item: T) => void): void {
    const { items, order, middles, found } = this;
    const reach = (box.width + this.widest) / 2 + margin + ALLOWANCE;
    const right = box.x + reach;
    let count = 0;
    for (let at = this.firstFrom(box.x - reach); at < order.length; at++) {
      if ((middles[at] as number) > right) break;
      const index = order[at] as number;
      if (!overlaps(box, (items[index] as T).box, margin)) continue;
      let to = count++;
      for (; to > 0 && (found[to - 1] as number) > index; to--) found[to] = found[to - 1] as number;
      found[to] = index;
    }
    for (let at = 0; at < count; at++) visit(items[found[at] as number] as T);
  }

  /** The first place in the order whose middle is not left of `x`. */
  private firstFrom(x: number): number {
    let low = 0;
    let high = this.middles.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.middles[middle] as number) < x) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
