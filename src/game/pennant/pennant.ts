import { tag } from '../../ecs/component.ts';
import type { Entity } from '../../ecs/entity.ts';
import { optional, query } from '../../ecs/query.ts';
import { on, type World } from '../../ecs/world.ts';
import { blueprint } from '../blueprint.ts';
import { needsTwo } from '../current-level.ts';
import { emitCue } from '../emit-cue.ts';
import { Heroes } from '../hero/hero.ts';
import { Springboard } from '../hero/jump.ts';
import { Flag } from '../objects/flag.ts';
import { Progress } from '../progress.ts';
import { Moving } from '../riding.ts';
import { Entered, Occupied, Sensor, type Visit } from '../sensor.ts';
import { NeverSleeps } from '../sleep.ts';
import { spawnThing } from '../spawning.ts';
import { boxAround, boxAt, Hitbox, State, Thing } from '../thing.ts';
import { flyPennants } from './flight.ts';
import { followAnchors, mountFootholds } from './lodging.ts';
import { handTo } from './pass.ts';
import { Bearer, findPennant, Pennant, Pennants, release } from './state.ts';
import { PennantTuning } from './tuning.ts';

/** Waits in its cell until a hero who has none comes by. */
const Claimable = tag('Claimable', {
  systems: [followAnchors, flyPennants, mountFootholds, hoistPennants],
  observers: [on(Entered, claim)],
});

const Flags = query({ thing: Thing, box: optional(Hitbox), state: State }, { with: [Flag] });

function claim(world: World, { entity, visitor }: Visit): void {
  if (findPennant(world, entity)?.state.name !== 'waiting' || world.has(visitor, Bearer)) return;
  emitCue(world, 'power-up', entity);
  take(world, entity, visitor);
  if (needsTwo(world)) return;
  // Like any power-up it goes to both, so the other hero gets a copy.
  for (const other of world.queryAwake(Heroes)) {
    if (other.entity === visitor) continue;
    world.defer(() => {
      if (!world.has(other.entity, Bearer)) copyPennant(world, entity, other.entity);
    });
  }
}

export function copyPennant(world: World, original: Entity, hero: Entity): void {
  take(world, spawnThing(world, world.require(original, Thing)), hero);
}

function take(world: World, entity: Entity, hero: Entity): void {
  const { springHeight } = world.resource(PennantTuning);
  world.remove(entity, Sensor);
  world.remove(entity, Occupied);
  world.add(entity, Moving(), Springboard({ height: springHeight }), NeverSleeps());
  const row = findPennant(world, entity);
  if (row) handTo(world, row, hero);
}

/** At a win, each pennant goes to the foot of the flag's pole, to be run up it. */
export function hoistPennants(world: World): void {
  if (!world.resource(Progress).won) return;
  const flag = world.queryAwake(Flags).find(({ state }) => state.name === 'hoisted');
  if (!flag) return;
  for (const row of world.queryAwake(Pennants)) {
    if (row.state.name === 'waiting') continue;
    if (row.state.name !== 'hoisted') release(world, row, 'hoisted');
    const { x, y } = flag.box ?? boxAt(flag.thing);
    Object.assign(row.box, { x, y });
  }
}

export const pennant = blueprint({
  kind: 'pennant',
  symbol: '🎏',
  group: 'pickup',
  help: 'Throw it, stand on it, call it back, plant it, or hold jump to glide on it.',
  components: (place) => [
    Pennant(),
    Claimable(),
    Hitbox(boxAt(place)),
    State({ name: 'waiting' }),
    Sensor({ senses: 'hero', area: boxAround(place, 1.2) }),
  ],
});
