import { tag } from '../../ecs/component.ts';
import type { Entity } from '../../ecs/entity.ts';
import { query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { field } from '../../level/fields.ts';
import { clamp } from '../../physics/math.ts';
import { isResting, place, rectangle, tiltOf } from '../../physics/rigid/body.ts';
import { Cell, isBlock } from '../../physics/terrain.ts';
import { DT } from '../../physics/time.ts';
import { blueprint } from '../blueprint.ts';
import { CurrentLevel } from '../current-level.ts';
import { Hitbox } from '../thing.ts';
import { rule, tuning } from '../versioned.ts';
import { looseBody } from './loose.ts';
import { Rigid, RigidShape } from './rigid.ts';

/** Just under a tile, so that it fits a one-tile gap. */
const SIZE = 0.94;
const CORNERS = rectangle(SIZE, SIZE, 0.04);
/** Light enough to float with the hero on top. */
const DENSITY = 0.28;

export const CrateTuning = tuning('crate', {
  /** Tiles a second at which it lines up with a hole. */
  slotSpeed: 4,
});

const FitsSlots = tag('FitsSlots', { systems: [dropIntoSlots] });

const Crates = query({ rigid: Rigid }, { with: [FitsSlots] });

/** Left to physics, a crate pushed at a hole its own size would trip over it. Players expect a fit. */
export function dropIntoSlots(world: World): void {
  const { slotSpeed } = world.resource(CrateTuning);
  const { terrain, space } = world.resource(CurrentLevel);
  for (const { entity, rigid } of world.queryAwake(Crates)) {
    if (isResting(rigid)) continue;
    fillSlot(world, entity);
    const [x, y] = [Math.floor(rigid.x), Math.floor(rigid.y + SIZE / 2 + 0.1)];
    const walled = isBlock(terrain.cellAt(x - 1, y)) && isBlock(terrain.cellAt(x + 1, y));
    if (!walled || terrain.cellAt(x, y) !== Cell.Open) continue;
    const filler = space.obstacleAt({ x: x + 0.5, y: y + 0.9, width: 0.2, height: 0.7 });
    if (filler && filler.entity !== entity) continue;
    rigid.vx = clamp((x + 0.5 - rigid.x) / DT, -slotSpeed, slotSpeed);
    rigid.spin = -tiltOf(rigid) / DT / 2;
  }
}

/** A crate at the bottom of a hole grows to a whole tile's height, so that others slide over it. */
export const fillSlot = rule(function fillSlot(world: World, entity: Entity): void {
  const [rigid, shape] = [world.require(entity, Rigid), world.require(entity, RigidShape)];
  const { terrain } = world.resource(CurrentLevel);
  const [x, y] = [Math.floor(rigid.x), Math.floor(rigid.y)];
  const isHole = [
    terrain.cellAt(x - 1, y),
    terrain.cellAt(x + 1, y),
    terrain.cellAt(x, y + 1),
  ].every(isBlock);
  if (!isHole || shape.height === 1 || rigid.y < y + 0.5) return;
  const flush = { ...shape, height: 1, corners: rectangle(SIZE, 1) };
  Object.assign(rigid, { x: x + 0.5, y: y + 0.5, angle: 0, vx: 0, vy: 0, spin: 0 });
  world.add(entity, RigidShape(flush));
  place({ entity, rigid, shape: flush, box: world.require(entity, Hitbox) });
});

export const crate = blueprint({
  kind: 'crate',
  symbol: '📦',
  group: 'body',
  help: 'Push it, stack it, stand on it, float on it. It comes back if it is lost.',
  fields: { mass: field.number(1, [0.5, 8], 'How hard it presses on seesaws and bridges.') },
  resets: true,
  components(place) {
    const { mass } = place.fields;
    // More inertia than a real square has: Matter's solver needs it to keep a stack calm.
    const size = { width: SIZE, height: SIZE, corners: CORNERS, maxTilt: Infinity };
    const shape = { ...size, freedom: 'tumbles', mass, inertia: mass * 0.4 } as const;
    return [...looseBody(place, shape, DENSITY), FitsSlots()];
  },
});
