// A rope is a stiff pendulum. Its `Pivot` is 0 when it hangs straight, and positive to the right.

import { trait, type Trait } from '../../ecs/component.ts';
import type { Entity } from '../../ecs/entity.ts';
import { query, type RowOf } from '../../ecs/query.ts';
import { on, type World } from '../../ecs/world.ts';
import { field } from '../../level/fields.ts';
import type { Point } from '../../level/level.ts';
import { clamp, cos, length, sin, TURN } from '../../physics/math.ts';
import { DT } from '../../physics/time.ts';
import { blueprint } from '../blueprint.ts';
import { axisOf, Button } from '../buttons.ts';
import { CurrentLevel } from '../current-level.ts';
import { emitCue } from '../emit-cue.ts';
import { activeHeroes, type HeroRow } from '../hero/hero.ts';
import {
  canCatchHold,
  grab,
  Grip,
  handsOf,
  hangingFrom,
  ticksSinceHeld,
} from '../hero/moves/grip.ts';
import { PennantHit } from '../pennant/hit.ts';
import { Progress } from '../progress.ts';
import { NeverSleeps } from '../sleep.ts';
import { boxAt, Hitbox } from '../thing.ts';
import { tuning } from '../versioned.ts';
import { Pivot } from './links.ts';

/** In tiles, seconds and radians, unless a name ends in `Ticks`. */
export const RopeTuning = tuning('rope', {
  /** Hands this near catch it. */
  reach: 0.7,
  /** One that has just been left is not caught again for this long. */
  restTicks: 26,
  gravity: 52,
  /** A catch multiplies the hero's speed by this, so that a running jump makes a full swing. */
  catchBoost: 1.35,
  /** Steering along the swing adds this much speed a second. */
  pump: 15,
  /** The cosine of the widest swing. */
  widest: 0.35,
  /** Shares of its speed that it loses each second. */
  heldDrag: 0.25,
  emptyDrag: 1.6,
  /** Share of its speed that it keeps when its rider meets a wall. */
  rebound: 0.3,
  climbSpeed: 5,
  /** Caught high, it would only twitch: so for this long the hero slips towards this share of its length. */
  slipTicks: 16,
  slipShare: 0.75,
  slipSpeed: 8,
  /** The nearest to the top that it can be held. */
  shortest: 1.2,
  /** A jump multiplies its speed across by this. */
  jumpBoost: 1.25,
  /** Share of an upswing's speed that is added to a jump. */
  jumpLift: 0.4,
  /** The speed that the pennant gives its end. */
  knockSpeed: 11,
  /** How firmly one that sways by itself gets back in step, each second. */
  swayPull: 4,
});

/** `x` and `y` are its top. `sway` is how far it swings by itself. */
export interface Rope extends Point {
  readonly span: number;
  readonly sway: number;
  readonly phase: number;
}

export const Rope: Trait<Rope> = trait<Rope>('Rope', {
  requires: () => [Pivot()],
  systems: [swingRopes, catchRopes],
  observers: [on(PennantHit, knock)],
});

export const Ropes = query({ rope: Rope, pivot: Pivot });
type RopeRow = RowOf<typeof Ropes>;

export const pointOnRope = ({ x, y }: Rope, angle: number, along: number): Point => ({
  x: x + along * sin(angle),
  y: y + along * cos(angle),
});

/** Only a rope that hangs about still is where the pennant looks for it. */
function knock(world: World, { entity, way }: PennantHit): void {
  const [{ span }, pivot] = [world.require(entity, Rope), world.require(entity, Pivot)];
  const { knockSpeed, reach } = world.resource(RopeTuning);
  const isStill =
    Math.abs(pivot.angle * span) < reach && Math.abs(pivot.spin * span) < knockSpeed / 3;
  if (!isStill || way === 0 || riderOf(world, entity)) return;
  pivot.spin = (way * knockSpeed) / span;
  emitCue(world, 'knock', entity);
}

const riderOf = (world: World, rope: Entity): HeroRow | undefined =>
  activeHeroes(world).find(
    ({ entity, hero }) => hero.move === 'swing' && world.require(entity, Grip).held === rope,
  );

/** Where one that sways by itself should be, by the level's clock. */
function swayOf(
  { span, sway, phase }: Rope,
  gravity: number,
  tick: number,
): { angle: number; spin: number } {
  const rate = Math.sqrt(gravity / span);
  const turn = rate * tick * DT + phase * TURN;
  return { angle: sway * sin(turn), spin: sway * rate * cos(turn) };
}

function swingEmpty(world: World, { rope, pivot }: RopeRow): void {
  const { gravity, emptyDrag, swayPull } = world.resource(RopeTuning);
  const wanted = swayOf(rope, gravity, world.resource(Progress).tick);
  const drag = rope.sway > 0 ? swayPull : emptyDrag;
  pivot.spin += ((-gravity / rope.span) * pivot.angle + drag * (wanted.spin - pivot.spin)) * DT;
  limitSwing(world, pivot, rope.span);
  pivot.angle += pivot.spin * DT;
}

/** Takes off whatever speed would carry it past the widest swing. */
function limitSwing(world: World, pivot: RopeRow['pivot'], along: number): void {
  const { gravity, widest } = world.resource(RopeTuning);
  if (pivot.spin * pivot.angle < 0) return;
  const most = Math.sqrt((2 * gravity * Math.max(cos(pivot.angle) - widest, 0)) / along);
  pivot.spin = clamp(pivot.spin, -most, most);
}

function swingRider(world: World, { entity, rope, pivot }: RopeRow, rider: HeroRow): void {
  const { gravity, pump, heldDrag, rebound } = world.resource(RopeTuning);
  const { along } = world.require(rider.entity, Grip);
  const steer = axisOf(rider.input.held, Button.Left, Button.Right);
  const push = steer * pivot.spin >= 0 ? steer * pump * cos(pivot.angle) : 0;
  pivot.spin += ((push - gravity * sin(pivot.angle)) / along - heldDrag * pivot.spin) * DT;
  limitSwing(world, pivot, along);

  const angle = pivot.angle + pivot.spin * DT;
  const stride = pointOnRope(rope, angle, along).x - pointOnRope(rope, pivot.angle, along).x;
  if (world.resource(CurrentLevel).space.sweepX(rider.box, stride)) pivot.spin *= -rebound;
  else {
    if (angle * pivot.angle < 0) emitCue(world, 'swing', entity, Math.abs(pivot.spin * along));
    pivot.angle = angle;
  }
}

export function swingRopes(world: World): void {
  for (const row of world.queryAwake(Ropes)) {
    const rider = riderOf(world, row.entity);
    if (rider) swingRider(world, row, rider);
    else swingEmpty(world, row);
  }
}

function catchRope(world: World, row: HeroRow, { entity, rope, pivot }: RopeRow): void {
  const { reach, restTicks, shortest, catchBoost } = world.resource(RopeTuning);
  const hands = handsOf(world, row);
  const projected = (hands.x - rope.x) * sin(pivot.angle) + (hands.y - rope.y) * cos(pivot.angle);
  const along = clamp(projected, Math.min(shortest, rope.span), rope.span);
  const hold = pointOnRope(rope, pivot.angle, along);
  if (length(hold.x - hands.x, hold.y - hands.y) > reach) return;
  if (ticksSinceHeld(world, row.entity, entity) < restTicks) return;

  // A second rider goes along with the first.
  if (!riderOf(world, entity)) {
    const spin = ((row.motion.vx + row.motion.platformVx) * catchBoost) / along;
    if (Math.abs(spin) > Math.abs(pivot.spin) / 2) pivot.spin = spin;
  }
  grab(world, row, 'swing', { held: entity, along, ...hangingFrom(world, hold) });
  emitCue(world, 'grab', row.entity);
}

export function catchRopes(world: World): void {
  for (const hero of activeHeroes(world)) {
    for (const row of world.queryAwake(Ropes)) if (canCatchHold(hero)) catchRope(world, hero, row);
  }
}

export const rope = blueprint({
  kind: 'rope',
  symbol: '🪢',
  group: 'machine',
  help: 'Jump to it to swing, steer to swing higher, and jump off. The pennant sets it swinging. A column is one rope.',
  joins: 'column',
  fields: {
    sway: field.number(0, [0, 60], 'Degrees that it swings by itself.'),
    phase: field.number(0, [0, 1], 'How far through that swing it starts.'),
  },
  components: (place) => {
    const { phase } = place.fields;
    const sway = (place.fields.sway * TURN) / 360;
    const spec = { x: place.x + 0.5, y: place.y, span: place.height, sway, phase };
    return [
      Rope(spec),
      Pivot(swayOf(spec, RopeTuning.fallback.gravity, 0)),
      Hitbox(boxAt(place, 0.3)),
      ...(sway > 0 ? [NeverSleeps()] : []),
    ];
  },
});
