import { trait, type Entity } from '../../ecs/component.ts';
import { query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { field } from '../../level/fields.ts';
import { emitCue } from '../emit-cue.ts';
import { blueprint } from '../blueprint.ts';
import { BODY_GRAVITY, Loose, Rigid } from '../bodies/rigid.ts';
import { launch, Motion } from '../motion.ts';
import type { Feature } from '../phases.ts';
import { NeverSleeps } from '../sleep.ts';
import { boxAt, enter, State } from '../thing.ts';
import { gravityOf, speedToRise, Tuned } from '../tuning.ts';
import { Occupied, Sensor, zones } from '../sensor.ts';

const BOUNCE_TICKS = 20;
/** Under a low ceiling it would otherwise throw in every tick. */
const RECOIL_TICKS = 6;
const PAD_HEIGHT = 0.4;

export const Springy = trait<{ height: number }>('Springy');

const Pressed = query({ springy: Springy, state: State, occupied: Occupied });
const Released = query({ state: State }, { with: [Springy], without: [Occupied] });

/** Throws one visitor, unless it is already on its way up. Says whether it did. */
function toss(world: World, visitor: Entity, height: number): boolean {
  const motion = world.write(visitor, Motion);
  const rigid = world.has(visitor, Loose) ? world.write(visitor, Rigid) : undefined;
  const speed = speedToRise(height, motion ? gravityOf(world.resource(Tuned)) : BODY_GRAVITY);
  if (motion && motion.vy > -speed / 2) launch(world, visitor, motion, speed);
  else if (rigid && rigid.vy > -speed / 2) Object.assign(rigid, { vy: -speed, still: 0 });
  else return false;
  return true;
}

function workSprings(world: World): void {
  for (const { entity, springy, state, occupied } of world.queryAwake(Pressed)) {
    if (state.name === 'bounce' && state.ticks < RECOIL_TICKS) continue;
    for (const visitor of occupied.by) {
      if (!toss(world, visitor, springy.height)) continue;
      Object.assign(state, { name: 'bounce', ticks: 0 });
      emitCue(world, 'spring', entity);
    }
  }
  for (const { state } of world.queryAwake(Released))
    if (state.ticks > BOUNCE_TICKS) enter(state, 'idle');
}

const springs: Feature = (_, schedule) => schedule.add('zones', workSprings);

export const spring = blueprint({
  kind: 'spring',
  symbol: '🌀',
  group: 'machine',
  help: 'Throws the hero, enemies and loose bodies straight up.',
  fields: { height: field.number(6.5, [2, 20], 'How high it throws, in tiles.') },
  uses: [zones, springs],
  components: (place) => [
    Springy({ height: place.fields.height }),
    Sensor({ senses: 'weight', area: boxAt(place, 0.8, PAD_HEIGHT) }),
    State(),
    NeverSleeps(),
  ],
});
