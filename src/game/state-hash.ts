import { recordsIn } from '../ecs/pages.ts';
import type { World } from '../ecs/world.ts';
import { Hasher } from '../level/hasher.ts';

/** Covers every resource and mutable component to the last bit, and which traits and tags are where. */
export function hashState(world: World): string {
  const { entities, resources } = world.snapshot();
  const hasher = new Hasher().data(resources.map(([, value]) => value));
  for (const { entity, status, archetype, values } of recordsIn(entities)) {
    hasher.data(entity).text(status);
    archetype.types.forEach(({ label, mutable }, index) => {
      hasher.text(label);
      if (mutable) hasher.data(values[index]);
    });
  }
  return hasher.toString();
}
