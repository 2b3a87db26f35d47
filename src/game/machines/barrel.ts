// A barrel's `State`: empty → loaded → fired → empty. Its `Pivot` is clockwise from straight up.

import { trait, type Trait } from '../../ecs/component.ts';
import type { Entity } from '../../ecs/entity.ts';
import { query, type RowOf } from '../../ecs/query.ts';
import { on, type World } from '../../ecs/world.ts';
import { field } from '../../level/fields.ts';
import type { Point } from '../../level/level.ts';
import { middleOf, type Box } from '../../physics/box.ts';
import { clamp, cos, length, modulo, sin, TURN } from '../../physics/math.ts';
import { DT, toTicks } from '../../physics/time.ts';
import { blueprint } from '../blueprint.ts';
import { emitCue } from '../emit-cue.ts';
import { activeHeroes, HERO_HEIGHT, type HeroRow } from '../hero/hero.ts';
import { grab, Grip, ticksSinceHeld } from '../hero/moves/grip.ts';
import { BY_CHANNEL } from '../objects/channels.ts';
import { glance } from '../pennant/flight.ts';
import { PennantHit } from '../pennant/hit.ts';
import { findPennant } from '../pennant/state.ts';
import { boxAt, enter, Hitbox, State } from '../thing.ts';
import { tuning } from '../versioned.ts';
import { Pivot } from './links.ts';
import { ridingAnyTrack, TRACK_FIELDS } from './track.ts';

/** In tiles and seconds, unless a name ends in `Ticks`. */
export const BarrelTuning = tuning('barrel', {
  /** A hero whose middle is this near its own is taken in. */
  reach: 1,
  /** It cannot fire sooner than this, and one that fires by itself does so after `autoTicks`. */
  loadTicks: 3,
  autoTicks: 10,
  /** It does not take the same hero again for this long. */
  restTicks: 14,
  /** Radians a second. */
  turnSpeed: 11,
  blastSpeed: 25,
  /** What is left of that at the end of its range. */
  exitSpeed: 13,
  /** A corner that is clipped by no more than this is slid round. */
  cornerReach: 0.46,
});

export const AIMS = [
  'up',
  'up-right',
  'right',
  'down-right',
  'down',
  'down-left',
  'left',
  'up-left',
] as const;
const NOTCH = TURN / AIMS.length;

/** Directions are in notches: eighths of a turn, clockwise from straight up. */
export interface Barrel {
  readonly aim: number;
  readonly turn: number;
  readonly notchTicks: number;
  readonly range: number;
  readonly auto: boolean;
}

export const Barrel: Trait<Barrel> = trait<Barrel>('Barrel', {
  requires: () => [Pivot()],
  systems: [workBarrels],
  observers: [on(PennantHit, deflect)],
});

export const Barrels = query({ barrel: Barrel, box: Hitbox, state: State, pivot: Pivot });
type BarrelRow = RowOf<typeof Barrels>;

/** The step from one cell to the next in a direction. */
export const stepOf = (notch: number): Point => ({
  x: Math.round(sin(notch * NOTCH)) + 0,
  y: Math.round(-cos(notch * NOTCH)) + 0,
});

/** Where it points this long after it was loaded: round and round, or to and fro. */
export function notchAfter({ aim, turn, notchTicks }: Barrel, ticks: number): number {
  const [steps, reach] = [Math.floor(ticks / notchTicks), Math.abs(turn)];
  if (reach === 0) return aim;
  const turned = reach === AIMS.length ? steps : reach - Math.abs((steps % (2 * reach)) - reach);
  return aim + Math.sign(turn) * turned;
}

/** Where the feet of a hero inside it are. */
export const seatIn = (barrel: Readonly<Box>): Point => ({
  x: barrel.x,
  y: middleOf(barrel) + HERO_HEIGHT / 2,
});

function deflect(world: World, { entity, pennant, owner, isReturning }: PennantHit): void {
  const row = findPennant(world, pennant);
  if (row && !isReturning && ticksSinceHeld(world, owner, entity) > 1) glance(world, row);
}

export const isLoaded = (world: World, barrel: Entity): boolean =>
  activeHeroes(world).some(
    ({ entity, hero }) => hero.move === 'barrel' && world.require(entity, Grip).held === barrel,
  );

function load(world: World, row: HeroRow, { entity, box, state }: BarrelRow): void {
  const { reach, restTicks } = world.resource(BarrelTuning);
  const { hero } = row;
  const seat = seatIn(box);
  if (hero.move === 'barrel' || length(seat.x - row.box.x, seat.y - row.box.y) > reach) return;
  if (ticksSinceHeld(world, row.entity, entity) < restTicks) return;
  // From one barrel to the next, a press that comes a little early counts.
  const jumpBuffer = hero.move === 'blast' ? hero.jumpBuffer : 0;
  grab(world, row, 'barrel', { held: entity, ...seat });
  hero.jumpBuffer = jumpBuffer;
  enter(state, 'loaded');
  emitCue(world, 'load', entity);
}

function turnBarrel(world: World, { entity, barrel, state, pivot }: BarrelRow): void {
  const ticks = state.name === 'loaded' ? state.ticks : 0;
  const notch = notchAfter(barrel, ticks);
  if (ticks > 0 && notch !== notchAfter(barrel, ticks - 1)) emitCue(world, 'ratchet', entity);
  const gap = modulo(notch * NOTCH - pivot.angle + TURN / 2, TURN) - TURN / 2;
  const most = world.resource(BarrelTuning).turnSpeed * DT;
  pivot.angle += clamp(gap, -most, most);
}

export function workBarrels(world: World): void {
  const { restTicks } = world.resource(BarrelTuning);
  for (const row of world.queryAwake(Barrels)) {
    const { entity, state } = row;
    for (const hero of activeHeroes(world)) load(world, hero, row);
    if (isLoaded(world, entity)) enter(state, 'loaded');
    else if (state.name === 'loaded' || state.ticks > restTicks) enter(state, 'empty');
    if (state.name !== 'fired') turnBarrel(world, row);
  }
}

export const barrel = blueprint({
  kind: 'barrel',
  symbol: '🛢️',
  group: 'machine',
  help: 'Takes the hero in. Jump fires it in a straight line, through enemies. It follows a track that it touches. The pennant glances off.',
  fields: {
    aim: field.choice(AIMS, 'Where it points.'),
    range: field.number(6, [1, 40], 'Cells that the hero flies straight for.'),
    turn: field.integer(
      0,
      [-8, 8],
      'Eighths of a turn that it rocks clockwise while loaded. At 8 or -8 it goes round.',
    ),
    seconds: field.number(0.4, [0.15, 3], 'How long it points each way.'),
    auto: field.toggle(false, 'Fires by itself.'),
    ...TRACK_FIELDS,
  },
  ridesTracks: true,
  workedBy: BY_CHANNEL,
  components: (place, surroundings) => {
    const { range, turn, seconds, auto } = place.fields;
    const aim = AIMS.indexOf(place.fields.aim);
    return [
      Barrel({ aim, turn, notchTicks: toTicks(seconds), range, auto }),
      Pivot({ angle: aim * NOTCH }),
      State({ name: 'empty' }),
      ...ridingAnyTrack(place, surroundings, boxAt(place)),
    ];
  },
});
