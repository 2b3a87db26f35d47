import { tag } from '../../ecs/component.ts';
import { query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { emitCue } from '../emit-cue.ts';
import { blueprint } from '../blueprint.ts';
import { CurrentLevel } from '../current-level.ts';
import type { Feature } from '../phases.ts';
import { Progress } from '../progress.ts';
import { enter, State, Thing } from '../thing.ts';
import { Entered, tallArea, Sensor, zones, type Visit } from '../sensor.ts';

export const Checkpoint = tag('Checkpoint');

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
}

const checkpoints: Feature = (world) => world.observeOn(Checkpoint, Entered, claim);

export const checkpoint = blueprint({
  kind: 'checkpoint',
  symbol: '🚩',
  group: 'goal',
  help: 'The hero comes back to the last one passed.',
  uses: [zones, checkpoints],
  components: (place, surroundings) => [
    Checkpoint(),
    Sensor({ senses: 'hero', area: tallArea(place, surroundings, 1, 4) }),
    State({ name: 'off' }),
  ],
});
