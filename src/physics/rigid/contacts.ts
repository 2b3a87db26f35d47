import Matter from 'matter-js';
import type { Collider } from './collider.ts';

/** Milliseconds: the tick that Matter's constants are tuned for. */
const MATTER_TICK = 1000 / 60;

interface Contact {
  readonly vertex: Matter.Vector & { readonly index: number; readonly body: Matter.Body };
  normalImpulse: number;
  tangentImpulse: number;
}

export type Pair = Omit<Matter.Pair, 'contacts'> & { contacts: Contact[]; contactCount: number };

/** The parts of Matter's engine that we run ourselves. Its published types describe older ones. */
const { Resolver, Pair } = Matter as unknown as {
  Pair: { create(collision: Matter.Collision, timestamp: number): Pair };
  Resolver: {
    preSolvePosition(pairs: Pair[]): void;
    solvePosition(pairs: Pair[], delta: number, damping: number): void;
    preSolveVelocity(pairs: Pair[]): void;
    solveVelocity(pairs: Pair[], delta: number): void;
  };
};

/**
 * What each contact pushed with last tick: its key, then its normal and tangent impulses, over and
 * over. Starting from these is what lets a stack stand still.
 */
export type Impulses = readonly number[];

/** Adds to `pairs` if the two touch. */
export function collide(a: Collider, b: Collider, frictionless: boolean, pairs: Pair[]): void {
  const collision = Matter.Collision.collides(a, b);
  if (!collision) return;
  const pair = Pair.create(collision, 0);
  // Matter's friction ignores how hard surfaces press, so it would glue a crate to a wall.
  if (frictionless || Math.abs(collision.normal.y) < 0.5) pair.friction = 0;
  pairs.push(pair);
}

/** The key names a contact from tick to tick. It packs two ids, each below 2²³, and a corner of 32. */
function forEachContact(pairs: Pair[], visit: (contact: Contact, key: number) => void): void {
  for (const { bodyA, bodyB, contacts, contactCount } of pairs) {
    for (let index = 0; index < contactCount; index++) {
      const contact = contacts[index] as Contact;
      const corner = contact.vertex.index * 2 + (contact.vertex.body === bodyA ? 0 : 1);
      visit(contact, (bodyA.id * (1 << 23) + bodyB.id) * 32 + corner);
    }
  }
}

/** Works out how far to move each body apart, into its `positionImpulse`. */
export function separate(pairs: Pair[], passes: number): void {
  Resolver.preSolvePosition(pairs);
  for (let pass = 0; pass < passes; pass++) Resolver.solvePosition(pairs, MATTER_TICK, 1);
}

/** Stops bodies moving into each other. `constrain` adds the caller's own limits to each pass. */
export function exchangeImpulses(
  pairs: Pair[],
  last: Impulses,
  passes: number,
  constrain: () => void,
): Impulses {
  // Contacts keep much the same order, so each is looked for from where the last was found.
  let found = 0;
  forEachContact(pairs, (contact, key) => {
    for (let offset = 0; offset < last.length; offset += 3) {
      const at = (found + offset) % last.length;
      if (last[at] !== key) continue;
      found = at;
      contact.normalImpulse = last[at + 1] ?? 0;
      contact.tangentImpulse = last[at + 2] ?? 0;
      break;
    }
  });

  Resolver.preSolveVelocity(pairs);
  for (let pass = 0; pass < passes; pass++) {
    Resolver.solveVelocity(pairs, MATTER_TICK);
    constrain();
  }

  const impulses: number[] = [];
  forEachContact(pairs, (contact, key) => {
    impulses.push(key, contact.normalImpulse, contact.tangentImpulse);
  });
  return impulses;
}
