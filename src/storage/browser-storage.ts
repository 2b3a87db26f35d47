/** The part of `localStorage` in use. `clear` is left out: other games share the origin. */
export type Backend = Pick<Storage, 'length' | 'key' | 'getItem' | 'setItem' | 'removeItem'>;

/** Undefined where the browser blocks storage, as many do inside a frame. */
export function browserStorage(): Backend | undefined {
  try {
    return localStorage;
  } catch {
    return undefined;
  }
}
