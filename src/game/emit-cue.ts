import type { Entity } from '../ecs/entity.ts';
import type { World } from '../ecs/world.ts';
import { Cued, type Cue, type CueName } from './cues.ts';
import { boxAt, Hitbox, Thing } from './thing.ts';

/** Tells whoever is watching that something happened to a thing. No rule depends on it. */
export function emitCue(
  world: World,
  name: CueName,
  entity: Entity,
  detail: Cue['detail'] = 0,
): void {
  const thing = world.read(entity, Thing);
  if (!thing) return;
  const { x, y } = world.read(entity, Hitbox) ?? boxAt(thing);
  world.emit(Cued, { name, entity, kind: thing.kind, x, y, detail });
}
