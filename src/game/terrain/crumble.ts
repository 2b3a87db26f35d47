import { trait } from '../../ecs/component.ts';
import { optional, query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { field } from '../../level/fields.ts';
import { toTicks } from '../../physics/time.ts';
import { blueprint } from '../blueprint.ts';
import { emitCue } from '../emit-cue.ts';
import { Occupied, Sensor } from '../sensor.ts';
import { SleepsLightly } from '../sleep.ts';
import { dissolve, Solid, solidify } from '../solids.ts';
import { boxAt, enter, Hitbox, State } from '../thing.ts';

const Crumbles = trait<{ warnTicks: number; goneTicks: number }>('Crumbles', {
  systems: [crumbleBlocks],
});

const Blocks = query({
  crumbles: Crumbles,
  state: State,
  box: Hitbox,
  trodden: optional(Occupied),
});

export function crumbleBlocks(world: World): void {
  for (const { entity, crumbles, state, box, trodden } of world.queryAwake(Blocks)) {
    if (state.name === 'whole' && trodden) {
      enter(state, 'warn');
      emitCue(world, 'crack', entity);
    } else if (state.name === 'warn' && state.ticks >= crumbles.warnTicks) {
      enter(state, 'gone');
      dissolve(world, entity, box);
      emitCue(world, 'crumble', entity);
    } else if (state.name === 'gone' && state.ticks >= crumbles.goneTicks) {
      if (!solidify(world, entity, box)) continue;
      enter(state, 'whole');
      emitCue(world, 'reappear', entity);
    }
  }
}

export const crumble = blueprint({
  kind: 'crumble',
  symbol: '🧱',
  group: 'terrain',
  help: 'Shakes under any weight, falls away, and comes back.',
  fields: {
    delay: field.number(0.55, [0.1, 5], 'Seconds it holds.'),
    returns: field.number(2.5, [0.5, 60], 'Seconds until it is back.'),
  },
  barrier: true,
  resets: true,
  components: (place) => [
    Crumbles({ warnTicks: toTicks(place.fields.delay), goneTicks: toTicks(place.fields.returns) }),
    Sensor({ senses: 'weight', area: { ...boxAt(place, 0.98, 0.02), y: place.y } }),
    Hitbox(boxAt(place)),
    Solid(),
    State({ name: 'whole' }),
    SleepsLightly(),
  ],
});
