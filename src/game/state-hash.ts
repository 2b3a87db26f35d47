import type { World } from '../ecs/world.ts';
import { Hasher } from '../level/hasher.ts';

/** Covers every resource and mutable component to the last bit, and which traits and tags are where. */
export function hashState(world: World): string {
  const { entities, resources } = world.snapshot();
  const hasher = new Hasher().data(resources.map(([, value]) => value));
  entities.forEach((data, entity) => {
    if (!data) return;
    hasher.word(entity).data(data.asleep);
    data.types.forEach(({ label, mutable }, index) => {
      hasher.text(label);
      if (mutable) hasher.data(data.values[index]);
    });
  });
  return hasher.toString();
}
