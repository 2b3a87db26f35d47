import { slotOf, type Entity } from './entity.ts';
import type { Query } from './query.ts';
import type { EntityData } from './record.ts';

/** Past this many changes between two reads, starting afresh is quicker than keeping up. */
const MAX_CHANGES = 200;

/** The rows of one query in one world, kept up to date and in order of slot. */
export class Matches<R extends { entity: Entity } = { entity: Entity }> {
  private rows: R[] = [];
  /** Once handed out the array is never edited, so a system may spawn or tag as it iterates. */
  private handedOut = false;
  private changes = Infinity;

  constructor(
    readonly query: Query<R>,
    private readonly includesAsleep: boolean,
    private readonly slots: readonly (EntityData | undefined)[],
  ) {}

  read(): readonly R[] {
    if (this.changes > MAX_CHANGES) this.rebuild();
    this.changes = 0;
    this.handedOut = true;
    return this.rows;
  }

  /** Each record is given only if its components match. */
  update(slot: number, before: EntityData | undefined, after: EntityData | undefined): void {
    const leaves = before !== undefined && this.lists(before);
    const joins = after !== undefined && this.lists(after);
    if (!leaves && !joins) return;
    if (leaves && joins && this.query.isSameRow(before, after)) return;
    if (++this.changes > MAX_CHANGES) return;

    if (this.handedOut) this.rows = this.rows.slice();
    this.handedOut = false;
    const index = this.indexOf(slot);
    if (!joins) this.rows.splice(index, 1);
    else if (leaves) this.rows[index] = this.query.rowFor(after);
    else this.rows.splice(index, 0, this.query.rowFor(after));
  }

  private rebuild(): void {
    this.rows = [];
    for (const data of this.slots) {
      if (data && this.lists(data) && this.query.matches(data.archetype))
        this.rows.push(this.query.rowFor(data));
    }
  }

  private lists({ status }: EntityData): boolean {
    return status === 'awake' || (this.includesAsleep && status === 'asleep');
  }

  private indexOf(slot: number): number {
    let low = 0;
    let high = this.rows.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (slotOf(this.rows[middle]?.entity ?? slot) < slot) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
