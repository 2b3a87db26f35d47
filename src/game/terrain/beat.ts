import { trait } from '../../ecs/component.ts';
import { query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { emitCue } from '../emit-cue.ts';
import { blueprint, type Blueprint } from '../blueprint.ts';
import { theHero } from '../hero/hero.ts';
import type { Feature } from '../phases.ts';
import { Progress } from '../progress.ts';
import { SleepsLightly } from '../sleep.ts';
import { dissolve, Solid, solidify } from '../solids.ts';
import { Hitbox, boxAt, enter, State } from '../thing.ts';

/** One bar of the music. */
export const BEAT_TICKS = 120;
const BEAT_WARNING_TICKS = 30;

/** Solid in even bars (0) or odd ones (1). */
const OnBeat = trait<{ bar: number }>('OnBeat');

const Blocks = query({ beat: OnBeat, state: State, box: Hitbox });

function keepTheBeat(world: World): void {
  const { tick } = world.resource(Progress);
  const bar = Math.floor(tick / BEAT_TICKS) % 2;
  const ticksLeft = BEAT_TICKS - (tick % BEAT_TICKS);
  const blocks = world.queryAwake(Blocks);

  for (const { entity, beat, state, box } of blocks) {
    if (beat.bar !== bar) dissolve(world, entity, box);
    const solid = beat.bar === bar && solidify(world, entity, box);
    enter(state, !solid ? 'off' : ticksLeft <= BEAT_WARNING_TICKS ? 'warn' : 'on');
  }

  if (blocks.length === 0 || world.resource(Progress).won) return;
  if (ticksLeft === BEAT_TICKS) emitCue(world, 'beat', theHero(world).entity);
  if (ticksLeft === BEAT_WARNING_TICKS) emitCue(world, 'beat-warn', theHero(world).entity);
}

const beating: Feature = (_, schedule) => schedule.add('machines', keepTheBeat);

const beatBlock = (kind: string, symbol: string, bar: number, help: string): Blueprint =>
  blueprint({
    kind,
    symbol,
    group: 'terrain',
    help,
    barrier: true,
    uses: [beating],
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
