import { tag } from '../../ecs/component.ts';
import { query } from '../../ecs/query.ts';
import { on, type World } from '../../ecs/world.ts';
import { blueprint } from '../blueprint.ts';
import { CurrentLevel } from '../current-level.ts';
import { emitCue } from '../emit-cue.ts';
import { Progress } from '../progress.ts';
import { announceCheckpoint } from '../reset.ts';
import { Entered, Sensor, tallArea, type Visit } from '../sensor.ts';
import { enter, State, Thing } from '../thing.ts';
import { rememberToggles } from './switch.ts';

export const Checkpoint = tag('Checkpoint', { observers: [on(Entered, claim)] });
const Visited = tag('Visited');

const Checkpoints = query({}, { with: [Checkpoint] });

function claim(world: World, { entity }: Visit): void {
  const progress = world.resource(Progress);
  const thing = world.read(entity, Thing);
  const { placements } = world.resource(CurrentLevel).layout;
  const index = placements.findIndex(({ x, y }) => x === thing?.x && y === thing.y);
  if (index === progress.checkpoint) return;

  progress.checkpoint = index;
  for (const other of world.queryAll(Checkpoints)) {
    enter(world.write(other.entity, State), other.entity === entity ? 'on' : 'off');
  }
  emitCue(world, 'checkpoint', entity);
  rememberToggles(world);
  if (world.has(entity, Visited)) return;
  world.add(entity, Visited());
  announceCheckpoint(world);
}

export const checkpoint = blueprint({
  kind: 'checkpoint',
  symbol: '🚩',
  group: 'goal',
  help: 'The hero comes back to the last one passed.',
  components: (place, surroundings) => [
    Checkpoint(),
    Sensor({ senses: 'hero', area: tallArea(place, surroundings, 1, 4) }),
    State({ name: 'off' }),
  ],
});
