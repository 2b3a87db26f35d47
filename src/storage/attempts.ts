import * as v from 'valibot';
import type { RecordStore } from './record-store.ts';
import { migrateLevelId } from './release-1.ts';
import { SavedValue } from './saved-value.ts';

const SavedAttempt = v.object({
  id: v.pipe(v.string(), v.transform(migrateLevelId)),
  run: v.string(),
  /** The text of a level from outside the campaign. */
  level: v.optional(v.string()),
});
export type SavedAttempt = v.InferOutput<typeof SavedAttempt>;

/** More than one, so that two tabs in two levels each keep their place. */
const MAX_KEPT = 4;

function newestFirst(newer: SavedAttempt[], older: SavedAttempt[]): SavedAttempt[] {
  const others = older.filter(({ id }) => !newer.some((attempt) => attempt.id === id));
  return [...newer, ...others].slice(0, MAX_KEPT);
}

/** Levels that were left half played, as the inputs that led there. */
export class Attempts extends SavedValue<SavedAttempt[]> {
  constructor(store: RecordStore) {
    super(store, 'attempts', { schema: v.array(SavedAttempt), initial: [], merge: newestFirst });
  }

  keep(attempt: SavedAttempt): void {
    this.update((older) => newestFirst([attempt], older));
  }

  latest(): SavedAttempt | undefined {
    return this.value[0];
  }

  find(id: string): SavedAttempt | undefined {
    return this.value.find((attempt) => attempt.id === id);
  }

  drop(id: string): void {
    this.update((attempts) => attempts.filter((attempt) => attempt.id !== id));
  }
}
