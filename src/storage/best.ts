import * as v from 'valibot';
import { Count } from './numbers.ts';

export const Time = v.object({ ticks: Count, assisted: v.boolean() });
export type Time = v.InferOutput<typeof Time>;

/** A time without assists beats any time with them. A tie beats nothing. */
export function beats(time: Time, other: Time | undefined): boolean {
  if (!other) return true;
  return time.assisted === other.assisted ? time.ticks < other.ticks : other.assisted;
}

/** Both records' entries, with `merge` deciding where both have one. */
export function mergeEntries<T>(
  ours: Record<string, T>,
  theirs: Record<string, T>,
  merge: (ours: T, theirs: T) => T,
): Record<string, T> {
  const merged = new Map(Object.entries(ours));
  for (const [key, their] of Object.entries(theirs)) {
    const our = merged.get(key);
    merged.set(key, our === undefined ? their : merge(our, their));
  }
  return Object.fromEntries(merged);
}

/** Of a best run or a daily result. No id or seed has a line break, so two players' keys are their own. */
export const recordKey = (key: string, together = false): string =>
  together ? `${key}\ntogether` : key;
