/** Folds a number's whole part into a 30-bit hash, small enough to be a fast `Map` key. */
export function mix(hash: number, value: number | boolean): number {
  const mixed = Math.imul(hash ^ (Math.floor(Number(value)) + 0x9e3779b9), 0x85ebca6b);
  return (mixed ^ (mixed >>> 15)) & 0x3fffffff;
}
