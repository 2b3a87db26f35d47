/** A value that a world has one of. */
export interface Resource<T extends object> {
  readonly label: string;
  /** Set for state, which snapshots copy. */
  readonly initial?: T;
  /** Set for context that a world need not be given. */
  readonly fallback: T | undefined;
}

/** State that belongs to no entity. A flat record, like a component. */
export const resource = <T extends object>(label: string, initial: T): Resource<T> => ({
  label,
  initial,
  fallback: undefined,
});

/** What a world is given to work with, such as its level. Snapshots leave it alone. */
export const context = <T extends object>(label: string, fallback?: T): Resource<T> => ({
  label,
  fallback,
});
