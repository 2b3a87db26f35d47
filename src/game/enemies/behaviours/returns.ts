import { tag } from '../../../ecs/component.ts';
import type { EntityEvent } from '../../../ecs/event.ts';
import { on, type World } from '../../../ecs/world.ts';
import { spawnAfter } from '../../spawning.ts';
import { Thing } from '../../thing.ts';
import { tuning } from '../../versioned.ts';
import { FellOut } from './on-foot.ts';

export const ReturnTuning = tuning('return', { ticks: 90 });

/** For an enemy that a level may need: if it falls out, another comes where it began. */
export const Returns = tag('Returns', { observers: [on(FellOut, sendAnother)] });

export function sendAnother(world: World, { entity }: EntityEvent): void {
  spawnAfter(world, world.resource(ReturnTuning).ticks, world.require(entity, Thing));
}
