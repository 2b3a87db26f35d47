// What travels keeps to the level's clock. One that can be stopped or reversed has a clock of its own.

import { component, tag, trait, type Component, type Trait } from '../../ecs/component.ts';
import type { Entity } from '../../ecs/entity.ts';
import { event } from '../../ecs/event.ts';
import { optional, query } from '../../ecs/query.ts';
import { on, type World } from '../../ecs/world.ts';
import { field, type ValuesOf } from '../../level/fields.ts';
import { approach, clamp } from '../../physics/math.ts';
import { emitCue } from '../emit-cue.ts';
import { isPowered, NO_CHANNEL } from '../objects/channels.ts';
import { releaseNewPresses } from '../objects/triggers.ts';
import { Progress } from '../progress.ts';
import { Checkpointed, Resetting, type Reset } from '../reset.ts';
import type { Route } from '../route.ts';
import { NeverSleeps } from '../sleep.ts';
import { tuning } from '../versioned.ts';

export const DriveTuning = tuning('drive', {
  /** From rest to full speed. */
  startTicks: 12,
});

export const DRIVE_FIELDS = {
  channel: field.word(NO_CHANNEL, 'The channel that works it, if any.'),
  powered: field.choice(
    ['run', 'stop', 'reverse', 'send'],
    'What it does while its channel is on. With send it waits at the far end, and comes home when off.',
  ),
};

type DriveFields = ValuesOf<typeof DRIVE_FIELDS>;

interface DriveSpec extends DriveFields {
  /** What its clock reads at the far end. */
  readonly farTicks: number;
}

/** `rate` is in ticks a tick. `saved` is the reading at the last checkpoint. */
export const Clock = component('Clock', { ticks: 0, rate: 0, saved: 0 });

/** Stands still, whatever its channel says. */
export const Jammed = tag('Jammed');

/** Its clock has been set, so it should go straight to where that puts it. */
export const ClockSet = event('ClockSet');

const Drive: Trait<DriveSpec> = trait<DriveSpec>('Drive', {
  requires: () => [Clock(), NeverSleeps()],
  systems: [runDrives],
  observers: [
    on(Checkpointed, (world, { entity }) => {
      const clock = world.require(entity, Clock);
      clock.saved = clock.ticks;
    }),
    on(Resetting, rewind),
  ],
});

export const Drives = query({ drive: Drive, clock: Clock, jammed: optional(Jammed) });

type Timing = Pick<Route, 'periodTicks' | 'offsetTicks'>;

export function driveFor(
  { channel, powered }: DriveFields,
  { periodTicks, offsetTicks }: Timing,
): Component[] {
  const farTicks = periodTicks / 2 - (offsetTicks % (periodTicks / 2));
  const waits = channel !== NO_CHANNEL && (powered === 'run' || powered === 'send');
  return [Drive({ channel, powered, farTicks }), Clock({ rate: waits ? 0 : 1 })];
}

export const clockOf = (world: World, entity: Entity): number =>
  world.read(entity, Clock)?.ticks ?? world.resource(Progress).tick;

/** Whether it got to an end of its way in this tick. */
export function hasTurned(
  world: World,
  entity: Entity,
  { periodTicks, offsetTicks }: Timing,
): boolean {
  const now = clockOf(world, entity) + offsetTicks;
  const before = now - (world.read(entity, Clock)?.rate ?? 1);
  const legAt = (ticks: number): number => Math.floor(ticks / (periodTicks / 2));
  return !world.resource(Progress).won && legAt(now) !== legAt(before);
}

/** The clock's rate while the channel is off, and while it is on. */
const RATES = { run: [0, 1], stop: [1, 0], reverse: [1, -1], send: [-1, 1] } as const;

function wantedRate(world: World, { channel, powered }: DriveSpec): number {
  return channel === NO_CHANNEL ? 1 : RATES[powered][isPowered(world, channel) ? 1 : 0];
}

export function runDrives(world: World): void {
  if (world.resource(Progress).won) return;
  const { startTicks } = world.resource(DriveTuning);
  for (const { entity, drive, clock, jammed } of world.queryAwake(Drives)) {
    const before = clock.rate;
    clock.rate = jammed ? 0 : approach(before, wantedRate(world, drive), 1 / startTicks);
    if (drive.powered === 'send' && drive.channel !== NO_CHANNEL)
      clock.rate = clamp(clock.rate, -clock.ticks, drive.farTicks - clock.ticks);
    clock.ticks += clock.rate;
    if (!jammed && (before === 0) !== (clock.rate === 0))
      emitCue(world, before === 0 ? 'motor-start' : 'motor-stop', entity);
  }
}

/** It may have been left out of reach, so it goes back, and a switch that would keep it away is released. */
function rewind(world: World, { entity }: Reset): void {
  const { channel, powered } = world.require(entity, Drive);
  const clock = world.require(entity, Clock);
  if (channel === NO_CHANNEL)
    Object.assign(clock, { ticks: world.resource(Progress).tick, rate: 1 });
  else {
    clock.ticks = clock.saved;
    if (powered === 'stop' || powered === 'send') releaseNewPresses(world, channel);
  }
  world.emit(ClockSet, { entity });
}
