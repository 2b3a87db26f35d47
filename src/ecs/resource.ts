import { counter } from './ids.ts';

/** A value that a world has one of. */
export interface Resource<T extends object> {
  readonly id: number;
  readonly label: string;
  /** Set for state, which snapshots copy. */
  readonly initial: T | undefined;
  /** Set for context that a world need not be given. */
  readonly fallback: T | undefined;
}

const nextId = counter();

/** State that belongs to no entity. A flat record, like a component. */
export const resource = <T extends object>(label: string, initial: T): Resource<T> => ({
  id: nextId(),
  label,
  initial,
  fallback: undefined,
});

/** What a world is given to work with, such as its level. Snapshots leave it alone. */
export const context = <T extends object>(label: string, fallback?: T): Resource<T> => ({
  id: nextId(),
  label,
  initial: undefined,
  fallback,
});
