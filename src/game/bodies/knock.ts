import { component } from '../../ecs/component.ts';
import { query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { emitCue } from '../emit-cue.ts';
import { Deflects, type PennantHit } from '../pennant/hit.ts';
import { PennantTuning } from '../pennant/tuning.ts';
import { shoveRow } from './shove.ts';

/** Slides as if it were being pushed. A single blow would be lost to friction at once. */
const Knocked = component('Knocked', { vx: 0, ticks: 0 }, { systems: [slideKnockedBodies] });

const KnockedBodies = query({ knocked: Knocked });

/** Sends a body the way that the pennant is going, unless the pennant is about to stick in it. */
export function knock(world: World, { entity, way, isReturning }: PennantHit): void {
  if (way === 0 || !(isReturning || world.has(entity, Deflects))) return;
  const { knockSpeed, knockTicks } = world.resource(PennantTuning);
  world.add(entity, Knocked({ vx: way * knockSpeed, ticks: knockTicks }));
  emitCue(world, 'knock', entity);
}

export function slideKnockedBodies(world: World): void {
  for (const { entity, knocked } of world.queryAwake(KnockedBodies)) {
    shoveRow(world, entity, knocked.vx);
    if (--knocked.ticks === 0) world.remove(entity, Knocked);
  }
}
