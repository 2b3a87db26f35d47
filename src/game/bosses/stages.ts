// A boss with a stage for each phase flies on after each hit, and waits there for the hero. Its hits
// turn on channels, such as `dragon-1` for the first, so that the level can open the way after it.

import { trait } from '../../ecs/component.ts';
import type { EntityEvent } from '../../ecs/event.ts';
import { on, type World } from '../../ecs/world.ts';
import type { Point } from '../../level/level.ts';
import type { Box } from '../../physics/box.ts';
import { length } from '../../physics/math.ts';
import { DT } from '../../physics/time.ts';
import { activeHeroes } from '../hero/hero.ts';
import { Signal } from '../objects/channels.ts';
import { NeverSleeps } from '../sleep.ts';
import { enter, face, Thing } from '../thing.ts';
import { tuning } from '../versioned.ts';
import { Arena } from './arena.ts';
import { Boss, Bosses, Plan, BossHit, type Phases } from './boss.ts';

export const StageTuning = tuning('stage', {
  /** Tiles a second. */
  leaveSpeed: 16,
});

export interface Stage {
  readonly arena: Arena;
  readonly home: Readonly<Box>;
}

export type Stages = readonly [Stage, ...Stage[]];

export const Staged = trait<{ stages: Stages }>('Staged', {
  requires: () => [NeverSleeps()],
  systems: [changeStages],
  observers: [on(BossHit, moveOn)],
});

const channelOf = (kind: string, hits: number): string => `${kind}-${hits}`;

/** For the `channels` of such a kind. */
export const hitChannels = (kind: string, phases: Phases): string[] =>
  phases.map((_, index) => channelOf(kind, index + 1));

function moveOn(world: World, { entity }: EntityEvent): void {
  const { hits } = world.require(entity, Boss);
  world.spawn([Signal({ channel: channelOf(world.require(entity, Thing).kind, hits) })]);
  const next = world.require(entity, Staged).stages[hits];
  if (!next) return;
  world.add(entity, Arena(next.arena), Plan({ ...world.require(entity, Plan), home: next.home }));
}

/** Moves a box straight towards a point, through anything, and says whether it is there. */
export function flyTo(box: Box, { x, y }: Point, speed: number): boolean {
  const distance = length(x - box.x, y - box.y);
  if (distance <= speed * DT) {
    Object.assign(box, { x, y });
    return true;
  }
  box.x += ((x - box.x) / distance) * speed * DT;
  box.y += ((y - box.y) / distance) * speed * DT;
  return false;
}

export function changeStages(world: World): void {
  const { leaveSpeed } = world.resource(StageTuning);
  for (const { plan, box, state } of world.queryAwake(Bosses)) {
    if (state.name !== 'leave') continue;
    face(state, plan.home.x - box.x);
    if (!flyTo(box, plan.home, leaveSpeed)) continue;
    enter(state, 'wait');
    state.facing = -1;
  }
}

/** The feet of the living hero who has climbed highest. */
export const highestFeet = (world: World, { floor }: Arena): number =>
  Math.min(floor, ...activeHeroes(world).map(({ box }) => box.y));
