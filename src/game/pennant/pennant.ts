import { tag } from '../../ecs/component.ts';
import { optional, query } from '../../ecs/query.ts';
import { on, type World } from '../../ecs/world.ts';
import { blueprint } from '../blueprint.ts';
import { emitCue } from '../emit-cue.ts';
import { Springboard } from '../hero/jump.ts';
import { Flag } from '../objects/flag.ts';
import { Progress } from '../progress.ts';
import { Moving } from '../riding.ts';
import { Entered, Occupied, Sensor, type Visit } from '../sensor.ts';
import { NeverSleeps } from '../sleep.ts';
import { boxAround, boxAt, Hitbox, State, Thing } from '../thing.ts';
import { flyPennants, keepInHand } from './flight.ts';
import { followAnchors, mountFootholds } from './lodging.ts';
import { Bearer, findPennant, Pennant, Pennants, release } from './state.ts';
import { PennantTuning } from './tuning.ts';
import { Wields } from './wield.ts';

/** Waits in its cell until a hero who has none comes by. */
const Claimable = tag('Claimable', {
  systems: [followAnchors, flyPennants, mountFootholds, hoistPennants],
  observers: [on(Entered, claim)],
});

const Flags = query({ thing: Thing, box: optional(Hitbox), state: State }, { with: [Flag] });

function claim(world: World, { entity, visitor }: Visit): void {
  const row = findPennant(world, entity);
  if (row?.state.name !== 'waiting' || world.has(visitor, Bearer)) return;
  const { springHeight } = world.resource(PennantTuning);
  emitCue(world, 'power-up', entity);
  row.pennant.owner = visitor;
  world.remove(entity, Sensor);
  world.remove(entity, Occupied);
  world.add(entity, Moving(), Springboard({ height: springHeight }), NeverSleeps());
  world.add(visitor, Bearer({ pennant: entity }), Wields());
  release(world, row, 'carried');
  keepInHand(world, row);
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
