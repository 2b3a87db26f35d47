import { tag } from '../../ecs/component.ts';
import type { EntityEvent } from '../../ecs/event.ts';
import { optional, query } from '../../ecs/query.ts';
import { on, type World } from '../../ecs/world.ts';
import { field } from '../../level/fields.ts';
import { blueprint } from '../blueprint.ts';
import { emitCue } from '../emit-cue.ts';
import { nearestHero } from '../hero/hero.ts';
import { PennantHit } from '../pennant/hit.ts';
import { Occupied, Sensor, tallArea } from '../sensor.ts';
import { boxAt, enter, face, Hitbox, State, Thing } from '../thing.ts';
import { Sign } from './sign.ts';

export const FRIEND_LOOKS = ['rabbit', 'owl', 'mouse', 'bear', 'duck', 'mole'] as const;

/** Turns to whoever it is talking to, and hops for joy when the pennant flies by. */
const Friendly = tag('Friendly', {
  systems: [faceVisitors],
  observers: [on(PennantHit, cheer)],
});

const CHEER_TICKS = 50;

const Friends = query(
  { thing: Thing, state: State, occupied: optional(Occupied) },
  { with: [Friendly] },
);

function cheer(world: World, { entity }: EntityEvent): void {
  const state = world.require(entity, State);
  if (state.name !== 'idle') return;
  enter(state, 'cheer');
  emitCue(world, 'puff', entity);
}

export function faceVisitors(world: World): void {
  for (const { entity, thing, state, occupied } of world.queryAwake(Friends)) {
    const box = world.read(entity, Hitbox) ?? boxAt(thing);
    if (occupied) face(state, nearestHero(world, box).box.x - box.x);
    if (state.name === 'cheer' && state.ticks >= CHEER_TICKS) enter(state, 'idle');
  }
}

export const friend = blueprint({
  kind: 'friend',
  symbol: '🐰',
  group: 'goal',
  role: 'sign',
  help: 'Greets the hero, and says its "sign:" line while the hero is near. It cheers as the pennant flies by.',
  fields: { look: { ...field.choice(FRIEND_LOOKS, 'Who it is.'), cosmetic: true } },
  components: (place, surroundings) => [
    Sign(),
    Friendly(),
    Sensor({ senses: 'hero', area: tallArea(place, surroundings, 5, 3) }),
    State({ facing: -1 }),
  ],
});
