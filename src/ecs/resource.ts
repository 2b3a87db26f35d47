/** A value that a world has one of. */
export interface Resource<T extends object> {
  readonly label: string;
  /** Set for state, which snapshots copy. Context has none, and is handed to the world. */
  readonly initial?: T;
}

/** State that belongs to no entity. A flat record, like a component. */
export const resource = <T extends object>(label: string, initial: T): Resource<T> => ({
  label,
  initial,
});

/** What a world is given to work with, such as its level. Snapshots leave it alone. */
export const context = <T extends object>(label: string): Resource<T> => ({ label });
