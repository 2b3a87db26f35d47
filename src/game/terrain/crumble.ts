import { trait } from '../../ecs/component.ts';
import { optional, query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { field } from '../../level/fields.ts';
import { toTicks } from '../../physics/time.ts';
import { announce } from '../announce.ts';
import { blueprint } from '../blueprint.ts';
import type { Feature } from '../phases.ts';
import { SleepsLightly } from '../sleep.ts';
import { dissolve, Solid, solidify } from '../solids.ts';
import { Box, boxAt, enter, State } from '../thing.ts';
import { Occupied, Zone, zones } from '../zones/zone.ts';

const Crumbles = trait<{ warnTicks: number; goneTicks: number }>('Crumbles');

const Blocks = query({ crumbles: Crumbles, state: State, box: Box, trodden: optional(Occupied) });

function crumbleBlocks(world: World): void {
  for (const { entity, crumbles, state, box, trodden } of world.query(Blocks)) {
    if (state.name === 'whole' && trodden) {
      enter(state, 'warn');
      announce(world, 'crack', entity);
    } else if (state.name === 'warn' && state.ticks >= crumbles.warnTicks) {
      enter(state, 'gone');
      dissolve(world, entity, box);
      announce(world, 'crumble', entity);
    } else if (state.name === 'gone' && state.ticks >= crumbles.goneTicks) {
      if (!solidify(world, entity, box)) continue;
      enter(state, 'whole');
      announce(world, 'reappear', entity);
    }
  }
}

const crumbling: Feature = (_, schedule) => schedule.add('machines', crumbleBlocks);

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
  uses: [zones, crumbling],
  resets: true,
  parts: (place) => [
    Crumbles({ warnTicks: toTicks(place.fields.delay), goneTicks: toTicks(place.fields.returns) }),
    Zone({ senses: 'weight', area: { ...boxAt(place, 0.98, 0.02), y: place.y } }),
    Box(boxAt(place)),
    Solid(),
    State({ name: 'whole' }),
    SleepsLightly(),
  ],
});
