import { NO_ENTITY } from '../../ecs/entity.ts';
import { optional, query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { middleOf, overlaps } from '../../physics/box.ts';
import { length } from '../../physics/math.ts';
import { shift } from '../../physics/move.ts';
import { SKIN, type Hit } from '../../physics/sweep.ts';
import { isSmooth } from '../../physics/terrain.ts';
import { DT } from '../../physics/time.ts';
import { CurrentLevel } from '../current-level.ts';
import { emitCue } from '../emit-cue.ts';
import { Hero } from '../hero/hero.ts';
import { areaOf, Sensor } from '../sensor.ts';
import { Solid } from '../solids.ts';
import { throwScaleAt } from '../terrain/side-wind.ts';
import { Hitbox, State, Thing } from '../thing.ts';
import { Deflects, PennantHit, TallFromBehind } from './hit.ts';
import { plant, stick } from './lodging.ts';
import { Pennant, Pennants, release, sendBack, THICKNESS, type PennantRow } from './state.ts';
import { PennantTuning } from './tuning.ts';

const Targets = query(
  { thing: Thing, box: optional(Hitbox), sensor: optional(Sensor) },
  { without: [Hero, Pennant] },
);

export function flyPennants(world: World): void {
  for (const row of world.queryAwake(Pennants)) {
    const { name } = row.state;
    if (name === 'thrown') flyOut(world, row);
    else if (name === 'dropped') drop(world, row);
    else if (name === 'returning') flyBack(world, row);
    else if (name === 'carried') keepInHand(world, row);
  }
}

/** Keeps it across the middle of its owner. */
export function keepInHand(world: World, { pennant, box, state }: PennantRow): void {
  const hero = world.require(pennant.owner, Hitbox);
  const { poleLength } = world.resource(PennantTuning);
  state.facing = world.require(pennant.owner, State).facing;
  Object.assign(box, {
    x: hero.x,
    y: middleOf(hero) + THICKNESS / 2,
    width: poleLength,
    height: THICKNESS,
  });
}

function flyOut(world: World, row: PennantRow): void {
  const { entity, pennant, box, state } = row;
  const { range, throwSpeed, turnSpeed } = world.resource(PennantTuning);
  const share = pennant.flown / range;
  const scale = throwScaleAt(world, box, state.facing);
  const stride = (throwSpeed + (turnSpeed - throwSpeed) * share * share) * scale * DT;
  const point = { ...box, x: box.x + (state.facing * box.width) / 2, width: 0 };
  const hit = world.resource(CurrentLevel).space.sweepX(point, state.facing * stride);
  const moved = hit?.distance ?? stride;
  box.x += state.facing * moved;
  pennant.flown += moved / scale;

  strike(world, row, state.facing, hit?.entity);
  // What it struck may have caught it, sent it back, or broken.
  if (state.name !== 'thrown' || hasBroken(world, hit)) return;
  if (!hit) {
    if (pennant.flown >= range) sendBack(world, row);
  } else if (isSmooth(hit.cell) || world.has(hit.entity, Deflects)) glance(world, row);
  else {
    stick(world, row, hit.entity);
    emitCue(world, 'stick', entity);
  }
}

const hasBroken = (world: World, hit: Hit | undefined): boolean =>
  hit !== undefined && hit.entity !== NO_ENTITY && !world.has(hit.entity, Solid);

export function glance(world: World, row: PennantRow): void {
  emitCue(world, 'glance', row.entity);
  sendBack(world, row);
}

function drop(world: World, row: PennantRow): void {
  const { entity, pennant, box, state } = row;
  const { dropSpeed, dropRange } = world.resource(PennantTuning);
  const floor = shift(world.resource(CurrentLevel).space, box, true, dropSpeed * DT);
  pennant.flown += dropSpeed * DT;
  strike(world, row, 0, floor?.entity);
  if (state.name !== 'dropped' || hasBroken(world, floor)) return;
  if (floor) {
    plant(world, row, floor.entity);
    emitCue(world, 'plant', entity);
  } else if (pennant.flown >= dropRange) sendBack(world, row);
}

/** Straight to its owner, through anything. */
function flyBack(world: World, row: PennantRow): void {
  const { pennant, box, state } = row;
  const { turnSpeed, returnAcceleration, returnShare, catchRadius, poleLength, reach } =
    world.resource(PennantTuning);
  const hero = world.require(pennant.owner, Hitbox);
  Object.assign(box, { y: middleOf(box) + THICKNESS / 2, width: poleLength, height: THICKNESS });
  const [dx, dy] = [hero.x - box.x, middleOf(hero) - middleOf(box)];
  const distance = length(dx, dy);
  const speed = turnSpeed + returnAcceleration * state.ticks * DT;
  const stride = Math.min(Math.max(speed * DT, distance * returnShare), distance);

  // In short steps, so that it skips nothing on its way.
  const steps = Math.ceil(stride / (2 * reach));
  for (let step = 0; step < steps && state.name === 'returning'; step++) {
    box.x += (dx / distance) * (stride / steps);
    box.y += (dy / distance) * (stride / steps);
    strike(world, row, Math.sign(dx));
  }
  if (state.name !== 'returning' || distance - stride > catchRadius) return;
  release(world, row, 'carried');
  keepInHand(world, row);
  emitCue(world, 'catch', row.entity);
}

/** Tells all that it touches, and the `solid` that has stopped it. */
function strike(world: World, row: PennantRow, way: number, solid = NO_ENTITY): void {
  const { entity: own, pennant, box, state } = row;
  const { reach } = world.resource(PennantTuning);
  const phase = state.name;
  // Thrown, only its front half counts: the rest starts out behind the hero.
  const width = phase === 'thrown' ? box.width / 2 : box.width;
  const x = box.x + (state.facing * (box.width - width)) / 2;
  const area = { x, y: box.y + reach, width, height: box.height + 2 * reach };
  const isReturning = phase === 'returning';

  for (const target of world.queryAwake(Targets)) {
    const { entity, sensor } = target;
    // A solid is struck only head on, or from within: one that it skims is left alone.
    const isSolid = world.has(entity, Solid);
    const bounds = sensor && !isSolid ? areaOf(sensor.area, target) : target.box;
    const extra = isReturning ? world.read(entity, TallFromBehind)?.height : undefined;
    const swept = extra ? { ...area, y: area.y + extra, height: area.height + extra } : area;
    const touches = entity === solid || (bounds && overlaps(isSolid ? box : swept, bounds, -SKIN));
    if (!touches || pennant.struck.includes(entity)) continue;
    pennant.struck = [...pennant.struck, entity];
    world.emit(PennantHit, { entity, pennant: own, owner: pennant.owner, way, isReturning });
    if (state.name !== phase) return;
  }
}
