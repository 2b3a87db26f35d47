import type { World } from '../../ecs/world.ts';
import { field } from '../../level/fields.ts';
import { middleOf, type Box } from '../../physics/box.ts';
import { blueprint } from '../blueprint.ts';
import { flowAt } from '../current-level.ts';
import { tuning } from '../versioned.ts';

export const WindTuning = tuning('wind', {
  /** Tiles a second, each second: how quickly the wind brings what it holds up to its own speed. */
  pull: 70,
});

export const updraft = blueprint({
  kind: 'updraft',
  symbol: '💨',
  group: 'terrain',
  help: 'Lifts the hero and crates. Hold down to sink through it.',
  tile: { shape: 'open', flows: 'gas' },
  fields: { speed: field.number(10, [2, 20], 'How fast it lifts, in tiles a second.') },
});

/** The upward speed of the air round a box. */
export const windAt = (world: World, box: Readonly<Box>): number =>
  Number(flowAt(world, 'updraft', box.x, middleOf(box))?.fields.speed ?? 0);
