import type { World } from '../../ecs/world.ts';
import { field } from '../../level/fields.ts';
import type { Entry } from '../../level/legend.ts';
import { middleOf, type Box } from '../../physics/box.ts';
import { blueprint } from '../blueprint.ts';
import { flowAt } from '../current-level.ts';
import { tuning } from '../versioned.ts';

export const SideWindTuning = tuning('side-wind', {
  /** Shares of the wind's speed that are added to a run, and to a jump or a fall. A sail takes it all. */
  groundShare: 0.15,
  airShare: 0.3,
  /** A sail in the wind sinks at this share of its usual speed. */
  sailSink: 0.3,
  /** A throw with the wind goes this share further for each tile a second. One against it goes as much less. */
  throwGain: 0.05,
});

export const sideWind = blueprint({
  kind: 'wind',
  symbol: '🌬️',
  group: 'terrain',
  help: 'Nudges a jump, and carries a sail fast and far. The pennant flies further with it than against it.',
  tile: { shape: 'open', flows: 'gas' },
  fields: {
    towards: field.choice(['right', 'left'], 'The way it blows.'),
    speed: field.number(10, [2, 20], 'In tiles a second.'),
  },
});

/** Positive to the right. */
export const velocityOfWind = ({ fields }: Entry): number =>
  Number(fields.speed) * (fields.towards === 'left' ? -1 : 1);

/** The sideways speed of the air round a box. */
export function sideWindAt(world: World, box: Readonly<Box>): number {
  const wind = flowAt(world, sideWind.kind, box.x, middleOf(box));
  return wind ? velocityOfWind(wind) : 0;
}

/** What the wind multiplies the speed and the range of a throw by. */
export function throwScaleAt(world: World, box: Readonly<Box>, way: number): number {
  const tailwind = sideWindAt(world, box) * way;
  const scale = 1 + Math.abs(tailwind) * world.resource(SideWindTuning).throwGain;
  return tailwind < 0 ? 1 / scale : scale;
}
