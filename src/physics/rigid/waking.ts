import { overlaps } from '../box.ts';
import { rouse, type RigidBody } from './body.ts';

/** A body that moves, or was roused, keeps all that touch it awake, and wakes all that touch those. */
export function wakeNeighbours(bodies: readonly RigidBody[], near: number): void {
  const wakers = bodies.filter(({ rigid }) => rigid.still <= 1);
  const others = bodies.filter(({ rigid }) => rigid.still > 1).sort((a, b) => a.box.x - b.box.x);
  const widest = others.reduce((most, { box }) => Math.max(most, box.width), 0);
  for (const { box } of wakers) {
    const reach = box.width / 2 + widest + near;
    for (let index = firstFrom(others, box.x - reach); index < others.length; index++) {
      const other = others[index] as RigidBody;
      if (other.box.x > box.x + reach) break;
      if (other.rigid.still <= 1 || !overlaps(box, other.box, near)) continue;
      rouse(other.rigid);
      wakers.push(other);
    }
  }
}

/** The index of the first body whose middle is not left of `x`. */
function firstFrom(sorted: readonly RigidBody[], x: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] as RigidBody).box.x < x) low = middle + 1;
    else high = middle;
  }
  return low;
}
