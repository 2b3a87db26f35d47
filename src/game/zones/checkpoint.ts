import { tag } from '../../ecs/component.ts';
import { query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { announce } from '../announce.ts';
import { blueprint } from '../blueprint.ts';
import { Course } from '../course.ts';
import type { Feature } from '../phases.ts';
import { Progress } from '../progress.ts';
import { enter, State, Thing } from '../thing.ts';
import { Entered, tallArea, Zone, zones, type Visit } from './zone.ts';

export const Checkpoint = tag('Checkpoint');

const Checkpoints = query({}, { with: [Checkpoint] });

function claim(world: World, { entity }: Visit): void {
  const progress = world.resource(Progress);
  const thing = world.peek(entity, Thing);
  const { placements } = world.resource(Course).layout;
  const index = placements.findIndex(({ x, y }) => x === thing?.x && y === thing.y);
  if (index === progress.checkpoint) return;

  progress.checkpoint = index;
  for (const other of world.all(Checkpoints)) {
    enter(world.get(other.entity, State), other.entity === entity ? 'on' : 'off');
  }
  announce(world, 'checkpoint', entity);
}

const checkpoints: Feature = (world) => world.observeOn(Checkpoint, Entered, claim);

export const checkpoint = blueprint({
  kind: 'checkpoint',
  symbol: '🚩',
  group: 'goal',
  help: 'The hero comes back to the last one passed.',
  uses: [zones, checkpoints],
  parts: (place, site) => [
    Checkpoint(),
    Zone({ senses: 'hero', area: tallArea(place, site, 1, 4) }),
    State({ name: 'off' }),
  ],
});
