// Saved entities are kept in pages that snapshots share, so a snapshot copies only the pages that changed.

import type { EntityData } from './record.ts';

const PAGE_SIZE = 32;

type Slot = EntityData | undefined;
export type Pages = readonly (readonly Slot[] | undefined)[];

export const savedAt = (pages: Pages, slot: number): Slot =>
  pages[Math.floor(slot / PAGE_SIZE)]?.[slot % PAGE_SIZE];

/** New pages that differ from the old in these slots. */
export function withSlots(
  old: Pages,
  slots: Iterable<number>,
  copy: (slot: number) => Slot,
): Pages {
  const pages = [...old] as (Slot[] | undefined)[];
  for (const slot of slots) {
    const number = Math.floor(slot / PAGE_SIZE);
    let page = pages[number];
    if (!page || page === old[number]) pages[number] = page = page?.slice() ?? [];
    page[slot % PAGE_SIZE] = copy(slot);
  }
  return pages;
}

export function forEachDifference(a: Pages, b: Pages, visit: (slot: number) => void): void {
  if (a === b) return;
  for (let number = Math.max(a.length, b.length) - 1; number >= 0; number--) {
    const [ours, theirs] = [a[number], b[number]];
    if (ours === theirs) continue;
    for (let at = 0; at < PAGE_SIZE; at++) {
      if (ours?.[at] !== theirs?.[at]) visit(number * PAGE_SIZE + at);
    }
  }
}

/** In order of slot. */
export const recordsIn = (pages: Pages): EntityData[] =>
  pages.flatMap((page) => page?.filter((data) => data !== undefined) ?? []);
