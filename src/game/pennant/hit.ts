// How other things answer the pennant: each observes `PennantHit` on a component of its own.

import { tag, trait } from '../../ecs/component.ts';
import type { Entity } from '../../ecs/entity.ts';
import { event } from '../../ecs/event.ts';

export interface PennantHit {
  readonly entity: Entity;
  readonly pennant: Entity;
  /** The hero who threw it. */
  readonly owner: Entity;
  /** The way that it is going across: -1, 0 or 1. */
  readonly way: number;
  readonly isReturning: boolean;
}

/** Sent to each thing that it touches, once on the way out and once on the way back. */
export const PennantHit = event<PennantHit>('PennantHit');

/** A solid that the pennant glances off. It sticks in any other. */
export const Deflects = tag('Deflects');

/** Holds a stuck pennant without being solid. */
export const Soft = tag('Soft');

/** A returning pennant also strikes it from this many tiles higher, for a hit that would be hard to aim. */
export const TallFromBehind = trait<{ height: number }>('TallFromBehind');
