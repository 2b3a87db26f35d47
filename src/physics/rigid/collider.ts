import Matter from 'matter-js';
import type { Point } from '../../level/level.ts';

/** Matter's thresholds are tuned for pixels and ticks, so it is given this many to a tile. */
export const PIXELS = 32;

/** How deep a body rests in another, in pixels. With none, a contact would come and go. */
const SLOP = 0.1;

/** A Matter body, with the fields that its published types leave out or mark read-only. */
export type Collider = { -readonly [Key in keyof Matter.Body]: Matter.Body[Key] } & {
  positionPrev: Matter.Vector;
  anglePrev: number;
  positionImpulse: Matter.Vector;
  totalContacts: number;
};

/** An immovable collider. Ids order each pair's bodies, so they must not come from Matter's counter. */
export function createCollider(id: number, outline: readonly Point[], friction: number): Collider {
  const vertices = outline.map(({ x, y }) => ({ x: x * PIXELS, y: y * PIXELS }));
  const body = Matter.Body.create({ id, vertices, isStatic: true });
  const collider = Object.assign(body as Collider, { friction, slop: SLOP });
  const centre = Matter.Vertices.centre(vertices);
  reshape(collider, outline, centre.x / PIXELS, centre.y / PIXELS);
  return collider;
}

/**
 * Sets a collider's corners outright. Matter would move them step by step, with the engine's own
 * sine and cosine, and so come to depend on the engine and on the past.
 */
export function reshape(collider: Collider, outline: readonly Point[], x: number, y: number): void {
  const { vertices, position, positionPrev } = collider;
  for (let index = 0; index < outline.length; index++) {
    const corner = outline[index] as Point;
    const vertex = vertices[index] as Matter.Vector;
    vertex.x = corner.x * PIXELS;
    vertex.y = corner.y * PIXELS;
  }

  // Every outline with an even number of corners here is symmetrical: half its edges give all axes.
  const axisCount = outline.length % 2 === 0 ? outline.length / 2 : outline.length;
  const axes = collider.axes ?? [];
  if (axes.length !== axisCount) axes.length = axisCount;
  for (let index = 0; index < axisCount; index++) {
    const from = outline[index] as Point;
    const to = outline[(index + 1) % outline.length] as Point;
    axes[index] = Matter.Vector.normalise({ x: to.y - from.y, y: from.x - to.x });
  }
  position.x = positionPrev.x = x * PIXELS;
  position.y = positionPrev.y = y * PIXELS;
}
