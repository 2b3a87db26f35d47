import { component } from '../../../ecs/component.ts';
import type { EntityEvent } from '../../../ecs/event.ts';
import { query, type RowOf } from '../../../ecs/query.ts';
import { on, type World } from '../../../ecs/world.ts';
import type { Point } from '../../../level/level.ts';
import { topOf, type Box } from '../../../physics/box.ts';
import { approach } from '../../../physics/math.ts';
import { moveX, moveY, shift, squeezeOut, stepFor } from '../../../physics/move.ts';
import type { Space } from '../../../physics/space.ts';
import type { Hit } from '../../../physics/sweep.ts';
import { isSmooth } from '../../../physics/terrain.ts';
import { DT } from '../../../physics/time.ts';
import { CurrentLevel } from '../../current-level.ts';
import { gravityOf, HeroTuning } from '../../hero/tuning.ts';
import { Crushed } from '../../riding.ts';
import { excludes, Spawned } from '../../spawning.ts';
import { face, Hitbox, State } from '../../thing.ts';
import { OnFoot } from './on-foot.ts';
import { RestsIn } from './rest.ts';

/** Which way is down for a crawler, after each quarter turn clockwise. */
const DOWNS = [
  { x: 0, y: 1 },
  { x: -1, y: 0 },
  { x: 0, y: -1 },
  { x: 1, y: 0 },
] as const;

/**
 * Follows floors, walls and ceilings round their corners, and turns back at what it cannot grip.
 * Stunned, or with nothing to hold, it drops. `turns` counts quarter turns clockwise from upright.
 */
export const Crawls = component(
  'Crawls',
  { speed: 0, turns: 0, fallSpeed: 0 },
  {
    requires: () => [RestsIn({ state: 'walk' })],
    systems: [crawl],
    observers: [on(Spawned, cling), excludes(OnFoot, 'a crawler makes its own way down')],
  },
);

const Crawlers = query({ crawls: Crawls, box: Hitbox, state: State });
type Crawler = RowOf<typeof Crawlers>;

const downOf = (turns: number): Point => DOWNS[turns & 3] ?? DOWNS[0];

/** Moves a box towards its own down by at most `reach`, and returns what it met. */
function sink(space: Space, box: Box, turns: number, reach: number): Hit | undefined {
  const { x, y } = downOf(turns);
  return shift(space, box, x === 0, (x + y) * reach);
}

/** Any floor will do, but it slips off walls and ceilings of ice or metal. */
const grips = (hit: Hit | undefined, turns: number): boolean =>
  hit !== undefined && ((turns & 3) === 0 || !isSmooth(hit.cell));

/** Starts on the floor of its cell, or else on the ceiling or a wall. */
function cling(world: World, { entity }: EntityEvent): void {
  const { space } = world.resource(CurrentLevel);
  const [box, crawls] = [world.require(entity, Hitbox), world.require(entity, Crawls)];
  const turns = [0, 2, 1, -1].find((side) => grips(sink(space, { ...box }, side, 0.5), side));
  if (turns === undefined) return;
  crawls.turns = turns;
  sink(space, box, turns, 0.5);
}

export function crawl(world: World): void {
  const { space, layout } = world.resource(CurrentLevel);
  for (const row of world.queryAwake(Crawlers)) {
    const { entity, crawls, box, state } = row;
    if (space.obstacleAt(box) && !squeezeOut(space, box, 0.5)) world.emit(Crushed, { entity });
    const hold = sink(space, { ...box }, crawls.turns, space.settings.lip);
    if (!hold || state.name === 'stun') fall(world, row);
    else {
      crawls.fallSpeed = 0;
      advance(space, row);
    }
    if (topOf(box) > layout.height + 1) world.despawn(entity);
  }
}

function fall(world: World, { crawls, box }: Crawler): void {
  const feel = world.resource(HeroTuning);
  crawls.turns -= ((crawls.turns + 1) & 3) - 1;
  crawls.fallSpeed = approach(crawls.fallSpeed, feel.maxFallSpeed, gravityOf(feel) * DT);
  if (moveY(world.resource(CurrentLevel).space, box, crawls.fallSpeed * DT)) crawls.fallSpeed = 0;
}

function advance(space: Space, { crawls, box, state }: Crawler): void {
  const stride = crawls.speed * DT;
  const reach = stepFor(space, stride);
  const next = { ...box };
  // Ahead of it is what would be down after a turn into a corner.
  let turns = crawls.turns - state.facing;
  let hold =
    (crawls.turns & 3) === 0
      ? moveX(space, next, state.facing * stride)
      : sink(space, next, turns, stride);
  if (!hold) hold = sink(space, next, (turns = crawls.turns), reach);
  // Having sunk past an edge, it looks for the face beyond.
  if (!hold) hold = sink(space, next, (turns = crawls.turns + state.facing), reach);

  if (grips(hold, turns) && next.y <= space.terrain.height) {
    Object.assign(box, next);
    crawls.turns = turns;
  } else face(state, -state.facing);
}
