import { describe, expect, it } from 'vitest';
import { component, tag, trait } from './component.ts';
import { event } from './event.ts';
import { optional, query } from './query.ts';
import { resource } from './resource.ts';
import { Schedule } from './schedule.ts';
import { World } from './world.ts';

const Position = component('Position', { x: 0 });
const Speed = trait<{ dx: number }>('Speed', () => [Position()]);
const Frozen = tag('Frozen');
const Score = resource('Score', { points: 0 });
const Bumped = event('Bumped');

const Movers = query({ position: Position, speed: optional(Speed) }, { without: [Frozen] });
const entitiesIn = (rows) => rows.map(({ entity }) => entity);

describe('entities', () => {
  it('get the components that theirs require, unless they bring their own', () => {
    const world = new World();
    world.spawn([Speed({ dx: 1 })]);
    world.spawn([Speed({ dx: 1 }), Position({ x: 5 })]);
    expect(world.queryAwake(Movers).map(({ position }) => position.x)).toEqual([0, 5]);
  });

  it('despawn with their children, once commands are flushed', () => {
    const world = new World();
    const parent = world.spawn([Position()]);
    world.spawnChild(world.spawnChild(parent, [Position()]), [Position()]);
    const stranger = world.spawn([Position()]);
    world.despawn(parent);
    expect(world.queryAwake(Movers)).toHaveLength(4);
    world.flush();
    expect(entitiesIn(world.queryAwake(Movers))).toEqual([stranger]);
    expect(world.spawn([])).toBe(parent);
  });
});

describe('queries', () => {
  it('follow changes, in order of entity, and leave earlier results alone', () => {
    const world = new World();
    const [first, second] = [world.spawn([Position(), Frozen()]), world.spawn([Position()])];
    const earlier = world.queryAwake(Movers);
    world.remove(first, Frozen);
    world.add(second, Speed({ dx: 2 }));
    expect(world.queryAwake(Movers).map(({ speed }) => speed?.dx)).toEqual([undefined, 2]);
    expect(entitiesIn(earlier)).toEqual([second]);
  });

  it('pass over sleepers unless asked for all', () => {
    const world = new World();
    world.setAsleep(world.spawn([Position()]), true);
    expect([world.queryAwake(Movers).length, world.queryAll(Movers).length]).toEqual([0, 1]);
  });
});

describe('events', () => {
  it('reach each reader exactly once, however seldom it reads', () => {
    const world = new World();
    const [eager, lazy] = [world.subscribe(Bumped), world.subscribe(Bumped)];
    const seen = [1, 2, 3].flatMap((entity) => {
      world.emit(Bumped, { entity });
      return [...eager.drain(), ...eager.drain()];
    });
    lazy.close();
    world.emit(Bumped, { entity: 4 });
    expect(entitiesIn(seen)).toEqual([1, 2, 3]);
    expect(lazy.drain()).toEqual(seen);
  });

  it("reach a component's observer only for entities that have it", () => {
    const world = new World();
    const seen = [];
    world.observeOn(Frozen, Bumped, (_, { entity }) => seen.push(entity));
    for (const components of [[Position()], [Frozen()]])
      world.emit(Bumped, { entity: world.spawn(components) });
    expect(seen).toEqual([1]);
  });
});

describe('snapshots', () => {
  it('bring back values, components, entities and resources, any number of times', () => {
    const world = new World();
    world.provide(Score);
    const [kept, lost] = [world.spawn([Position({ x: 1 })]), world.spawn([Position({ x: 2 })])];
    const snapshot = world.snapshot();
    for (const meddle of [() => world.add(kept, Frozen()), () => world.despawn(lost)]) {
      world.queryAwake(Movers)[0].position.x = 9;
      world.resource(Score).points++;
      world.spawn([Position()]);
      meddle();
      world.flush();
      world.restore(snapshot);
      expect(world.queryAwake(Movers).map(({ position }) => position.x)).toEqual([1, 2]);
      expect(world.resource(Score).points).toBe(0);
    }
  });

  it('share a sleeper until it is changed', () => {
    const world = new World();
    const entity = world.spawn([Position()]);
    world.setAsleep(entity, true);
    const snapshot = world.snapshot();
    expect(world.snapshot().entities[entity]).toBe(snapshot.entities[entity]);
    world.write(entity, Position).x = 3;
    world.restore(snapshot);
    expect(world.read(entity, Position).x).toBe(0);
  });
});

it('a schedule runs by phase, then in the order added, and skips on a false condition', () => {
  const ran = [];
  const schedule = new Schedule(['early', 'late']);
  schedule.add('late', () => ran.push('c'));
  schedule.add('early', (world) => world.defer(() => ran.push('a')));
  schedule.add(
    'early',
    () => ran.push('never'),
    () => false,
  );
  schedule.add('early', () => ran.push('b'));
  schedule.run(new World());
  expect(ran).toEqual(['a', 'b', 'c']);
});
