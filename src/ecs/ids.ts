// Queries and resources are numbered as they are declared, so that a world finds its own in an array.

export function counter(): () => number {
  let next = 0;
  return () => next++;
}

/** Fills any gap, since an array with holes is slower to read. */
export function setAt<T>(items: (T | undefined)[], index: number, item: T): void {
  while (items.length < index) items.push(undefined);
  items[index] = item;
}
