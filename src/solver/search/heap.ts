/** A binary min-heap. Equal keys come out in an order that depends only on the calls made. */
export class Heap<T> {
  private readonly keys: number[] = [];
  private readonly items: T[] = [];

  get size(): number {
    return this.keys.length;
  }

  get leastKey(): number {
    return this.keyAt(0);
  }

  at(index: number): T | undefined {
    return this.items[index];
  }

  push(key: number, item: T): void {
    this.rise(this.size, key, item);
  }

  /** Takes out the least item or, given an index, whichever is stored there. */
  pop(index = 0): T | undefined {
    const taken = this.items[index];
    const key = this.keys.pop();
    const item = this.items.pop() as T;
    if (key === undefined || index >= this.size) return taken;

    let hole = index;
    for (let child = 2 * hole + 1; child < this.size; child = 2 * hole + 1) {
      if (this.keyAt(child + 1) < this.keyAt(child)) child++;
      this.put(hole, this.keyAt(child), this.items[child] as T);
      hole = child;
    }
    this.rise(hole, key, item);
    return taken;
  }

  private rise(from: number, key: number, item: T): void {
    let hole = from;
    while (hole > 0 && key < this.keyAt((hole - 1) >> 1)) {
      const parent = (hole - 1) >> 1;
      this.put(hole, this.keyAt(parent), this.items[parent] as T);
      hole = parent;
    }
    this.put(hole, key, item);
  }

  private keyAt(index: number): number {
    return index < this.keys.length ? (this.keys[index] as number) : Infinity;
  }

  private put(index: number, key: number, item: T): void {
    this.keys[index] = key;
    this.items[index] = item;
  }
}
