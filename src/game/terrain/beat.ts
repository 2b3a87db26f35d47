import { trait } from '../../ecs/component.ts';
import { query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { blueprint, type Blueprint } from '../blueprint.ts';
import { emitLevelCue } from '../hero/hero.ts';
import { Progress } from '../progress.ts';
import { SleepsLightly } from '../sleep.ts';
import { dissolve, Solid, solidify } from '../solids.ts';
import { boxAt, enter, Hitbox, State } from '../thing.ts';
import { tuning } from '../versioned.ts';

export const BeatTuning = tuning('beat', {
  /** One bar of the music. */
  barTicks: 120,
  warningTicks: 30,
});

export const BEAT_TICKS = BeatTuning.fallback.barTicks;

/** Solid in even bars (0) or odd ones (1). */
const OnBeat = trait<{ bar: number }>('OnBeat', { systems: [keepTheBeat] });

const Blocks = query({ beat: OnBeat, state: State, box: Hitbox });

export function keepTheBeat(world: World): void {
  const { barTicks, warningTicks } = world.resource(BeatTuning);
  const { tick } = world.resource(Progress);
  const bar = Math.floor(tick / barTicks) % 2;
  const ticksLeft = barTicks - (tick % barTicks);
  const blocks = world.queryAwake(Blocks);

  for (const { entity, beat, state, box } of blocks) {
    if (beat.bar !== bar) dissolve(world, entity, box);
    const solid = beat.bar === bar && solidify(world, entity, box);
    enter(state, !solid ? 'off' : ticksLeft <= warningTicks ? 'warn' : 'on');
  }

  if (blocks.length === 0 || world.resource(Progress).won) return;
  if (ticksLeft === barTicks) emitLevelCue(world, 'beat');
  if (ticksLeft === warningTicks) emitLevelCue(world, 'beat-warn');
}

const beatBlock = (kind: string, symbol: string, bar: number, help: string): Blueprint =>
  blueprint({
    kind,
    symbol,
    group: 'terrain',
    help,
    barrier: true,
    components: (place) => [
      OnBeat({ bar }),
      Hitbox(boxAt(place)),
      State({ name: bar === 0 ? 'on' : 'off' }),
      SleepsLightly(),
      ...(bar === 0 ? [Solid()] : []),
    ],
  });

export const beatRed = beatBlock('beat-red', '🟥', 0, 'Solid for two seconds, then gone for two.');
export const beatBlue = beatBlock('beat-blue', '🟦', 1, 'Solid while the red blocks are gone.');
