import { trait } from '../../ecs/component.ts';
import type { Entity } from '../../ecs/entity.ts';
import { query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { field } from '../../level/fields.ts';
import { blueprint } from '../blueprint.ts';
import { BodyTuning, Loose, Rigid } from '../bodies/rigid.ts';
import { emitCue } from '../emit-cue.ts';
import { gravityOf, HeroTuning, speedToRise } from '../hero/tuning.ts';
import { launch, Motion } from '../motion.ts';
import { Occupied, Sensor } from '../sensor.ts';
import { NeverSleeps } from '../sleep.ts';
import { boxAt, enter, State } from '../thing.ts';
import { tuning } from '../versioned.ts';

export const SpringTuning = tuning('spring', {
  bounceTicks: 20,
  /** Under a low ceiling it would otherwise throw in every tick. */
  recoilTicks: 6,
});

const PAD_HEIGHT = 0.4;

export const Springy = trait<{ height: number }>('Springy', { systems: [workSprings] });

const Pressed = query({ springy: Springy, state: State, occupied: Occupied });
const Released = query({ state: State }, { with: [Springy], without: [Occupied] });

/** Throws one visitor, unless it is already on its way up. Says whether it did. */
function toss(world: World, visitor: Entity, height: number): boolean {
  const motion = world.write(visitor, Motion);
  const rigid = world.has(visitor, Loose) ? world.write(visitor, Rigid) : undefined;
  const gravity = motion
    ? gravityOf(world.resource(HeroTuning))
    : world.resource(BodyTuning).gravity;
  const speed = speedToRise(height, gravity);
  if (motion && motion.vy > -speed / 2) launch(world, visitor, motion, speed);
  else if (rigid && rigid.vy > -speed / 2) Object.assign(rigid, { vy: -speed, still: 0 });
  else return false;
  return true;
}

export function workSprings(world: World): void {
  const { bounceTicks, recoilTicks } = world.resource(SpringTuning);
  for (const { entity, springy, state, occupied } of world.queryAwake(Pressed)) {
    if (state.name === 'bounce' && state.ticks < recoilTicks) continue;
    for (const visitor of occupied.by) {
      if (!toss(world, visitor, springy.height)) continue;
      Object.assign(state, { name: 'bounce', ticks: 0 });
      emitCue(world, 'spring', entity);
    }
  }
  for (const { state } of world.queryAwake(Released))
    if (state.ticks > bounceTicks) enter(state, 'idle');
}

export const spring = blueprint({
  kind: 'spring',
  symbol: '🌀',
  group: 'machine',
  help: 'Throws the hero, enemies and loose bodies straight up.',
  fields: { height: field.number(6.5, [2, 20], 'How high it throws, in tiles.') },
  components: (place) => [
    Springy({ height: place.fields.height }),
    Sensor({ senses: 'weight', area: boxAt(place, 0.8, PAD_HEIGHT) }),
    State(),
    NeverSleeps(),
  ],
});
