// A saw's `State`: spin → jammed → warn → spin. It hurts only as it spins.

import { trait, type Trait } from '../../ecs/component.ts';
import type { Entity } from '../../ecs/entity.ts';
import { query } from '../../ecs/query.ts';
import { on, type World } from '../../ecs/world.ts';
import { field } from '../../level/fields.ts';
import { leftOf, middleOf, rightOf, topOf, type Box } from '../../physics/box.ts';
import { clamp, length } from '../../physics/math.ts';
import { toTicks } from '../../physics/time.ts';
import { blueprint } from '../blueprint.ts';
import { emitCue } from '../emit-cue.ts';
import { activeHeroes } from '../hero/hero.ts';
import { attackHero } from '../hero/life.ts';
import { BY_CHANNEL } from '../objects/channels.ts';
import { glance } from '../pennant/flight.ts';
import { PennantHit } from '../pennant/hit.ts';
import { plant, stick } from '../pennant/lodging.ts';
import { findPennant, Pennants, type PennantRow } from '../pennant/state.ts';
import { Resetting } from '../reset.ts';
import { OneWay, Solid } from '../solids.ts';
import { boxAround, enter, Hitbox, State } from '../thing.ts';
import { tuning } from '../versioned.ts';
import { Jammed } from './drive.ts';
import { ridingAnyTrack, TRACK_FIELDS } from './track.ts';

export const SawTuning = tuning('saw', {
  /** Tiles. Well inside the teeth that are drawn. */
  bite: 0.5,
  /** It shudders this long before it spins again. */
  warnTicks: 36,
});

const DIAMETER = 1.2;

export const Saw: Trait<{ jamTicks: number }> = trait('Saw', {
  systems: [workSaws],
  observers: [on(PennantHit, jam), on(Resetting, (world, { entity }) => spin(world, entity))],
});

export const Saws = query({ saw: Saw, box: Hitbox, state: State });

const pennantsIn = (world: World, saw: Entity): PennantRow[] =>
  world.queryAwake(Pennants).filter(({ pennant }) => pennant.anchor === saw);

function jam(world: World, { entity, pennant, isReturning }: PennantHit): void {
  const row = findPennant(world, pennant);
  if (!row || isReturning) return;
  if (world.require(entity, Saw).jamTicks === 0) return glance(world, row);
  world.add(entity, Jammed(), Solid(), OneWay());
  Object.assign(world.require(entity, State), { name: 'jammed', ticks: 0 });
  if (row.state.name === 'dropped') plant(world, row, entity);
  else stick(world, row, entity);
  emitCue(world, 'jam', entity);
}

function spin(world: World, entity: Entity): void {
  for (const type of [Jammed, Solid, OneWay]) world.remove(entity, type);
  enter(world.require(entity, State), 'spin');
}

function cuts(saw: Readonly<Box>, hero: Readonly<Box>, bite: number): boolean {
  const y = middleOf(saw);
  return (
    length(clamp(saw.x, leftOf(hero), rightOf(hero)) - saw.x, clamp(y, topOf(hero), hero.y) - y) <
    bite
  );
}

export function workSaws(world: World): void {
  const { bite, warnTicks } = world.resource(SawTuning);
  for (const { entity, saw, box, state } of world.queryAwake(Saws)) {
    if (state.name === 'spin') {
      for (const hero of activeHeroes(world))
        if (cuts(box, hero.box, bite)) attackHero(world, hero);
    } else if (state.name === 'jammed') {
      if (state.ticks < saw.jamTicks && pennantsIn(world, entity).length > 0) continue;
      enter(state, 'warn');
      emitCue(world, 'warn', entity);
    } else if (state.ticks >= warnTicks) {
      for (const row of pennantsIn(world, entity)) glance(world, row);
      spin(world, entity);
      emitCue(world, 'attack', entity);
    }
  }
}

export const saw = blueprint({
  kind: 'saw',
  symbol: '⚙️',
  group: 'machine',
  help: 'Deadly, and follows a track that it touches. The pennant jams it for a while, and then both can be stood on.',
  fields: {
    jam: field.number(
      3,
      [0, 60],
      'Seconds that the pennant jams it for. At 0 the pennant glances off.',
    ),
    ...TRACK_FIELDS,
  },
  ridesTracks: true,
  workedBy: BY_CHANNEL,
  components: (place, surroundings) => [
    Saw({ jamTicks: toTicks(place.fields.jam) }),
    State({ name: 'spin' }),
    ...ridingAnyTrack(place, surroundings, boxAround(place, DIAMETER)),
  ],
});
