import { ChildOf, trait, type Component } from '../../ecs/component.ts';
import { query, type RowOf } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { field } from '../../level/fields.ts';
import { placement } from '../../level/layout.ts';
import { clamp } from '../../physics/math.ts';
import { isResting, rectangle, type RigidSpec } from '../../physics/rigid/body.ts';
import { DT } from '../../physics/time.ts';
import { blueprint, type Place } from '../blueprint.ts';
import { Deflects } from '../pennant/hit.ts';
import { Thing } from '../thing.ts';
import { tuning } from '../versioned.ts';
import { body } from './dynamics.ts';
import { Rigid } from './rigid.ts';

const THICKNESS = 0.3;
const PLANK: RigidSpec = {
  freedom: 'hangs',
  width: 1,
  height: THICKNESS,
  corners: rectangle(1, THICKNESS),
  mass: 1,
  inertia: 1,
  maxTilt: Infinity,
};
/** Above this, a tick is too coarse for the rope, and it would shake itself apart. */
const MAX_TENSION = 1800;
/** An empty bridge hangs by this share of its `sag`. */
const OWN_SAG = 0.35;
/** The weight that it is strung for: a hero's. */
const LOAD = 1.4 * 36;

export const BridgeTuning = tuning('bridge', {
  /** Share of its speed that a plank loses each second. */
  drag: 6,
  /** Tiles between one plank's height and the next's, beyond which the rope stiffens. */
  easyDrop: 0.3,
  stiffening: 20,
  /** Radians. */
  maxTilt: 0.6,
});

interface BridgeRope {
  /** The height of the two ends. */
  readonly y: number;
  readonly tension: number;
  /** The pull of a plank's own weight. */
  readonly gravity: number;
}

/** A bridge's planks are spawned together from left to right, so their rows are in that order. */
const Plank = trait<BridgeRope>('Plank', { systems: [applyRopeTension] });

const Planks = query({ rope: Plank, rigid: Rigid, childOf: ChildOf });
type PlankRow = RowOf<typeof Planks>;

/** Rope stiffens as it stretches, so that no load pulls the planks apart. */
function pull(world: World, { tension }: BridgeRope, drop: number): number {
  const { easyDrop, stiffening } = world.resource(BridgeTuning);
  const strain = Math.max(Math.abs(drop) - easyDrop, 0);
  return drop * Math.min(tension * (1 + strain * stiffening), MAX_TENSION);
}

function dropBetween({ rope, rigid, childOf }: PlankRow, next: PlankRow | undefined): number {
  // The rope's end is half a plank away, so its slope counts double.
  return next?.childOf.parent === childOf.parent ? next.rigid.y - rigid.y : 2 * (rope.y - rigid.y);
}

/** Each plank is pulled towards the line between its neighbours, and lies along it. */
export function applyRopeTension(world: World): void {
  const { drag, maxTilt } = world.resource(BridgeTuning);
  const planks = world.queryAwake(Planks);
  planks.forEach((plank, index) => {
    const { rope, rigid } = plank;
    if (isResting(rigid)) return;
    const left = dropBetween(plank, planks[index - 1]);
    const right = dropBetween(plank, planks[index + 1]);
    rigid.vy +=
      (rope.gravity + pull(world, rope, left) + pull(world, rope, right) - rigid.vy * drag) * DT;
    rigid.angle = clamp((right - left) / 2, -maxTilt, maxTilt);
  });
}

const fields = { sag: field.number(0.7, [0.1, 3], 'Tiles its middle sinks under the hero.') };

function planksOf(place: Place<typeof fields>): Component[][] {
  const span = place.width;
  const sag = Math.min(place.fields.sag, span / 6);
  // A string dips by load × span / 4 tension under a load at its middle,
  // and by weight × span² / 8 tension under its own weight.
  const tension = Math.min((LOAD * span) / (4 * sag * (1 - OWN_SAG)), MAX_TENSION);
  const gravity = (8 * tension * sag * OWN_SAG) / (span * span);
  const rope = { y: place.y + THICKNESS / 2, tension, gravity };
  return Array.from({ length: span }, (_, index) => [
    Thing(placement({ ...place, kind: 'plank', x: place.x + index, width: 1 })),
    Plank(rope),
    Deflects(),
    ...body(PLANK, place.x + index + 0.5, rope.y),
  ]);
}

export const bridge = blueprint({
  kind: 'bridge',
  symbol: '🔗',
  group: 'body',
  help: 'A row of these is a rope bridge, which sags under its load.',
  joins: 'row',
  fields,
  barrier: true,
  children: planksOf,
});
