// A flood's `State`: waiting → warn → rising → full. A respawn puts it back to waiting.

import { trait } from '../../ecs/component.ts';
import type { EntityEvent } from '../../ecs/event.ts';
import { query, type RowOf } from '../../ecs/query.ts';
import { on, type World } from '../../ecs/world.ts';
import { field, type ValuesOf } from '../../level/fields.ts';
import { clamp } from '../../physics/math.ts';
import { DT } from '../../physics/time.ts';
import { blueprint } from '../blueprint.ts';
import { activeHeroes, emitLevelCue, heroOf, type HeroRow } from '../hero/hero.ts';
import { homeOf } from '../hero/respawn.ts';
import { Shield } from '../hero/shield.ts';
import { BY_CHANNEL, isPowered, NO_CHANNEL } from '../objects/channels.ts';
import { releaseNewPresses } from '../objects/triggers.ts';
import { Progress } from '../progress.ts';
import { Checkpointed, Resetting, type Reset } from '../reset.ts';
import { NeverSleeps } from '../sleep.ts';
import { enter, State } from '../thing.ts';
import { tuning } from '../versioned.ts';
import { Flood, FloodBounds } from './lava-reach.ts';
import { burnInLava } from './lava.ts';

export const FloodTuning = tuning('flood', {
  warnTicks: 100,
  ticksPerRumble: 25,
  /** Tiles. Further than this below the lowest hero it hurries, to stay in sight: */
  slack: 6,
  /** by this share of its speed for each tile, up to this many times its speed. */
  hurry: 0.5,
  maxHurry: 4,
});

const fields = {
  speed: field.number(1.5, [0.25, 8], 'In tiles a second.'),
  height: field.number(20, [1, 500], 'Tiles that it rises.'),
  channel: field.word(NO_CHANNEL, 'If set, it waits until this channel comes on.'),
  chases: field.toggle(true, 'It hurries when it is far below the hero.'),
  lead: field.number(
    5,
    [1, 100],
    'Tiles below the checkpoint that it starts from after a respawn.',
  ),
};

const Rises = trait<ValuesOf<typeof fields>>('Rises', {
  requires: () => [State({ name: 'waiting' }), NeverSleeps()],
  systems: [raiseFloods, burnInLava],
  observers: [on(Checkpointed, remember), on(Resetting, recede)],
});

const RisingFloods = query({ rises: Rises, flood: Flood, bounds: FloodBounds, state: State });

export function raiseFloods(world: World): void {
  const { warnTicks, ticksPerRumble } = world.resource(FloodTuning);
  if (world.resource(Progress).won) return;
  for (const row of world.queryAwake(RisingFloods)) {
    const { rises, flood, bounds, state } = row;
    const above = activeHeroes(world).filter(
      ({ box }) => box.x >= bounds.left && box.x <= bounds.right && box.y <= bounds.floor,
    );
    if (state.name === 'waiting') {
      flood.started ||=
        rises.channel === NO_CHANNEL ? above.length > 0 : isPowered(world, rises.channel);
      // After a respawn it waits for the player's first button.
      const isReady = above.some(({ entity }) => world.read(entity, Shield)?.fading !== false);
      if (flood.started && isReady) enter(state, 'warn');
    }
    if (state.name === 'warn') {
      if (state.ticks < warnTicks) {
        if (state.ticks % ticksPerRumble === 0) emitLevelCue(world, 'rumble');
        continue;
      }
      enter(state, 'rising');
      emitLevelCue(world, 'erupt');
    }
    if (state.name === 'rising') rise(world, row, above);
  }
}

function rise(
  world: World,
  { rises, flood, bounds, state }: RowOf<typeof RisingFloods>,
  above: readonly HeroRow[],
): void {
  const { slack, hurry, maxHurry } = world.resource(FloodTuning);
  const isChasing = rises.chases && above.length > 0;
  const gap = isChasing ? flood.surface - Math.max(...above.map(({ box }) => box.y)) : 0;
  const speed = rises.speed * clamp(1 + (gap - slack) * hurry, 1, maxHurry);
  flood.surface = Math.max(flood.surface - speed * DT, bounds.top);
  if (flood.surface === bounds.top) enter(state, 'full');
}

function remember(world: World, { entity }: EntityEvent): void {
  const flood = world.require(entity, Flood);
  flood.startedBefore = flood.started;
}

function recede(world: World, { entity }: Reset): void {
  const [flood, { floor, top }] = [
    world.require(entity, Flood),
    world.require(entity, FloodBounds),
  ];
  const { channel, lead } = world.require(entity, Rises);
  const home = homeOf(world, heroOf(world).entity);
  flood.started = flood.startedBefore;
  flood.surface = flood.started ? clamp(home.y + 1 + lead, top, floor - 1) : floor - 1;
  // Left on, a switch beyond the checkpoint would set it off before the hero is back there.
  if (!flood.started && channel !== NO_CHANNEL) releaseNewPresses(world, channel);
  enter(world.require(entity, State), 'waiting');
}

export const risingLava = blueprint({
  kind: 'rising-lava',
  symbol: '🌋',
  group: 'terrain',
  help: 'Lava that rumbles and rises once the hero is above it. A row sets its width, and a lone one spans the level. It sends the pennant back.',
  joins: 'row',
  fields,
  workedBy: BY_CHANNEL,
  components(place, { layout }) {
    const [left, right] = place.width === 1 ? [0, layout.width] : [place.x, place.x + place.width];
    return [
      Rises(place.fields),
      Flood({ surface: place.y }),
      FloodBounds({ left, right, floor: place.y + 1, top: place.y - place.fields.height }),
    ];
  },
});
