import { tag } from '../../ecs/component.ts';
import { query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { emitCue } from '../emit-cue.ts';
import { blueprint } from '../blueprint.ts';
import type { Feature } from '../phases.ts';
import { Progress } from '../progress.ts';
import { SleepsLightly } from '../sleep.ts';
import { dissolve, Solid } from '../solids.ts';
import { Hitbox, boxAround, boxAt, enter, State } from '../thing.ts';
import { key } from './pickups.ts';
import { Entered, Occupied, Sensor, zones } from '../sensor.ts';

/** Tiles. A door opens just before the hero gets to it, so a run is not broken. */
const REACH = 0.2;

export const Locked = tag('Locked');

const TriedDoors = query({ state: State, box: Hitbox }, { with: [Locked, Occupied] });

function unlockDoors(world: World): void {
  const progress = world.resource(Progress);
  for (const { entity, state, box } of world.queryAwake(TriedDoors)) {
    if (progress.keys === 0) return;
    progress.keys--;
    world.remove(entity, Locked);
    dissolve(world, entity, box);
    enter(state, 'open');
    emitCue(world, 'door', entity);
  }
}

const doors: Feature = (world, schedule) => {
  schedule.add('zones', unlockDoors);
  world.observeOn(Locked, Entered, (world, { entity }) => {
    if (world.resource(Progress).keys === 0) emitCue(world, 'locked', entity);
  });
};

export const door = blueprint({
  kind: 'door',
  symbol: '🚪',
  group: 'machine',
  help: 'Solid until the hero brings a key, which it uses up. A column is one door.',
  joins: 'column',
  workedBy: { kinds: [key.kind] },
  barrier: true,
  uses: [zones, doors],
  components: (place) => [
    Locked(),
    Sensor({ senses: 'hero', area: boxAround(place, 1 + 2 * REACH, place.height + 2 * REACH) }),
    Hitbox(boxAt(place)),
    Solid(),
    State({ name: 'closed' }),
    SleepsLightly(),
  ],
});
