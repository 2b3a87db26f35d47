import { optional, query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { Loose } from '../../game/bodies/rigid.ts';
import { heroOf } from '../../game/hero/hero.ts';
import { Countdown, Trigger } from '../../game/objects/triggers.ts';
import { pennantOf } from '../../game/pennant/state.ts';
import { Progress } from '../../game/progress.ts';
import { Occupied } from '../../game/sensor.ts';
import { Thing } from '../../game/thing.ts';
import type { Point } from '../../level/level.ts';
import { LockedDoors, Pickups } from '../queries.ts';

const Triggers = query({
  thing: Thing,
  trigger: Trigger,
  countdown: Countdown,
  occupied: optional(Occupied),
});

export const cellOf = ({ x, y }: Point): string => `${x},${y}`;

/** Tells states apart by what may outlast a return to the checkpoint. */
export function lastingKey(world: World): string {
  const triggers = world.queryAll(Triggers).flatMap(({ thing, trigger, countdown, occupied }) => {
    const bodies = occupied?.by.filter((one) => world.has(one, Loose)) ?? [];
    if (trigger.holdTicks === Infinity) return countdown.ticks > 0 ? [cellOf(thing)] : [];
    return bodies.map((body) => `${cellOf(thing)}:${cellOf(world.require(body, Thing))}`);
  });
  const needed = world.queryAll(Pickups).filter(({ pickup }) => pickup.key ?? pickup.grants);
  return [
    world.resource(Progress).checkpoint,
    triggers,
    world.queryAll(LockedDoors).map(({ thing }) => cellOf(thing)),
    needed.map(({ thing }) => cellOf(thing)).sort(),
    pennantOf(world, heroOf(world).entity) !== undefined,
  ].join(' ');
}
