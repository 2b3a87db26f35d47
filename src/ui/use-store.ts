import { useLayoutEffect, useReducer } from 'preact/hooks';

export interface Store {
  subscribe(listener: () => void): () => void;
}

/** Renders the component again whenever the store changes. */
export function useStore<T extends Store>(store: T): T {
  const [, refresh] = useReducer((renders: number) => renders + 1, 0);
  useLayoutEffect(() => store.subscribe(() => refresh(undefined)), [store]);
  return store;
}
