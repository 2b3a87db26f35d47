// Component types, queries and resources are numbered as they are declared, to be found in arrays.

export function counter(): () => number {
  let next = 0;
  return () => next++;
}

/** Fills any gap, since an array with holes is slower to read. */
export function setAt<T>(items: (T | undefined)[], index: number, item: T): void {
  while (items.length < index) items.push(undefined);
  items[index] = item;
}
