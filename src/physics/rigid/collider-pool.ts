import { slotOf, type Entity } from '../../ecs/entity.ts';
import type { Point } from '../../level/level.ts';
import { createCollider, type Collider } from './collider.ts';

/** Colliders are slow to make and are loaded afresh in each tick, so one with the right corners serves any entity. */
export class ColliderPool {
  private readonly claimed = new Map<Entity, Collider>();
  /** By number of corners. */
  private readonly spare: Collider[][] = [];

  /** The entity's collider for this tick. */
  claim(entity: Entity, outline: readonly Point[]): Collider {
    let collider = this.claimed.get(entity);
    if (collider) return collider;
    collider = this.spare[outline.length]?.pop() ?? createCollider(0, outline, 0);
    collider.id = slotOf(entity) + 1;
    this.claimed.set(entity, collider);
    return collider;
  }

  releaseAll(): void {
    for (const collider of this.claimed.values()) {
      (this.spare[collider.vertices.length] ??= []).push(collider);
    }
    this.claimed.clear();
  }
}
