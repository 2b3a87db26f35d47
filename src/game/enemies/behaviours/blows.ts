import { trait } from '../../../ecs/component.ts';
import type { Entity } from '../../../ecs/entity.ts';
import { query, type RowOf } from '../../../ecs/query.ts';
import { on, type World } from '../../../ecs/world.ts';
import { placement } from '../../../level/layout.ts';
import { overlaps, type Box } from '../../../physics/box.ts';
import { approach } from '../../../physics/math.ts';
import { moveX } from '../../../physics/move.ts';
import { isBlock } from '../../../physics/terrain.ts';
import { DT } from '../../../physics/time.ts';
import type { Place } from '../../blueprint.ts';
import { CurrentLevel } from '../../current-level.ts';
import { Dead } from '../../hero/hero.ts';
import { Motion } from '../../motion.ts';
import { Bearer, Pennants, sendBack } from '../../pennant/state.ts';
import { excludes, Spawned } from '../../spawning.ts';
import { boxAt, enter, Hitbox, State, Thing } from '../../thing.ts';
import { tuning } from '../../versioned.ts';
import { attack, warn } from './attacks.ts';
import { OnFoot } from './on-foot.ts';
import { rest } from './rest.ts';

export const GustTuning = tuning('gust', {
  warnTicks: 40,
  /** Tiles a second. A level gust shoves whoever has no sail, */
  shove: 6,
  /** gives a sail this much speed until it lands, and lifts it a little. */
  sailSpeed: 6,
  sailLift: 2,
  /** Tiles a second, each second. */
  sailPull: 40,
  /** An upward gust moves only a sail. */
  riseSpeed: 11,
});

/** Tiles along and across each of the pieces that a gust is made of. */
const PIECE = { length: 1, breadth: 3 };

interface Breath {
  /** One of these is 0, and the other -1 or 1. */
  readonly dx: number;
  readonly dy: number;
  readonly range: number;
  readonly restTicks: number;
  readonly blowTicks: number;
}

/** Rests, draws breath and blows, over and over. Its gust reaches `range` tiles, or to a wall. */
export const Blows = trait<Breath>('Blows', {
  requires: () => [State()],
  systems: [blow],
  observers: [on(Spawned, layGust), excludes(OnFoot, 'its gust stays where it was laid')],
});

const Blowers = query({ breath: Blows, state: State });
const Blown = query({ box: Hitbox, motion: Motion, state: State }, { without: [Dead] });

function layGust(world: World, { entity, place }: { entity: Entity; place: Place }): void {
  const { dx, dy, range } = world.require(entity, Blows);
  const { terrain } = world.resource(CurrentLevel);
  const [width, height] = dx === 0 ? [PIECE.breadth, PIECE.length] : [PIECE.length, PIECE.breadth];
  for (let step = 1; step <= range; step++) {
    const cell = placement({
      ...place,
      kind: 'gust',
      x: place.x + dx * step,
      y: place.y + dy * step,
    });
    if (isBlock(terrain.cellAt(cell.x, cell.y))) return;
    world.spawnChild(entity, [
      Thing(cell),
      Hitbox(boxAt(cell, width, height)),
      State({ name: 'hidden', facing: dx < 0 ? -1 : 1 }),
    ]);
  }
}

export function blow(world: World): void {
  const { warnTicks } = world.resource(GustTuning);
  for (const { entity, breath, state } of world.queryAwake(Blowers)) {
    if (state.name === 'idle' && state.ticks >= breath.restTicks) warn(world, entity);
    else if (state.name === 'warn' && state.ticks >= warnTicks) attack(world, entity);
    else if (state.name === 'attack' && state.ticks >= breath.blowTicks) rest(world, entity);

    const [pieces, isBlowing] = [world.childrenOf(entity), state.name === 'attack'];
    for (const piece of pieces) enter(world.write(piece, State), isBlowing ? 'blow' : 'hidden');
    if (!isBlowing) continue;
    const isInGust = (box: Readonly<Box>): boolean =>
      pieces.some((piece) => overlaps(box, world.require(piece, Hitbox)));
    for (const row of world.queryAwake(Blown)) if (isInGust(row.box)) applyGust(world, row, breath);
    for (const row of world.queryAwake(Pennants)) {
      const isUpwind = row.state.name === 'thrown' && row.state.facing === -breath.dx;
      if (isUpwind && isInGust(row.box)) sendBack(world, row);
    }
  }
}

function applyGust(
  world: World,
  { entity, box, motion, state }: RowOf<typeof Blown>,
  { dx }: Breath,
): void {
  const { shove, sailSpeed, sailLift, sailPull, riseSpeed } = world.resource(GustTuning);
  const bearer = world.write(entity, Bearer);
  // A jump that is still held opens the sail here, however high this is.
  if (bearer) bearer.sailBelow = -Infinity;
  if (state.name !== 'glide') moveX(world.resource(CurrentLevel).space, box, dx * shove * DT);
  else if (dx === 0) motion.vy = -riseSpeed;
  else {
    motion.platformVx = approach(motion.platformVx, dx * sailSpeed, sailPull * DT);
    motion.vy = -sailLift;
  }
}
