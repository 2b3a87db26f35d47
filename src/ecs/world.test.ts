import { describe, expect, it } from 'vitest';
import { component, tag, trait } from './component.ts';
import { slotOf } from './entity.ts';
import { event } from './event.ts';
import { optional, query } from './query.ts';
import { resource } from './resource.ts';
import { Schedule } from './schedule.ts';
import { on, World } from './world.ts';

const Position = component('Position', { x: 0 });
const Speed = trait<{ dx: number }>('Speed', { requires: () => [Position()] });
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
  });

  it("take a despawned one's slot, but never its id", () => {
    const world = new World();
    const gone = world.spawn([Position({ x: 1 })]);
    world.despawn(gone);
    world.flush();
    const heir = world.spawn([Position({ x: 2 })]);
    world.add(gone, Frozen());
    expect(slotOf(heir)).toBe(slotOf(gone));
    expect(world.read(gone, Position)).toBeUndefined();
    expect(entitiesIn(world.queryAwake(Movers))).toEqual([heir]);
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
    const Wary = tag('Wary', { observers: [on(Bumped, (_, { entity }) => seen.push(entity))] });
    for (const components of [[Position()], [Wary()]])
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
    expect(world.snapshot().entities[0]).toBe(snapshot.entities[0]);
    world.write(entity, Position).x = 3;
    world.restore(snapshot);
    expect(world.read(entity, Position).x).toBe(0);
  });

  it('copy only the pages that hold something awake', () => {
    const world = new World();
    for (let count = 0; count < 1000; count++)
      world.setAsleep(world.spawn([Position()]), count !== 500);
    const [first, second] = [world.snapshot(), world.snapshot()];
    expect(second.entities.filter((page, index) => page !== first.entities[index])).toHaveLength(1);
  });
});

describe('a schedule', () => {
  const worldWith = (schedule) => new World((type) => schedule.enableSystemsOf(type));

  it('runs, in its own order, the systems that components have brought', () => {
    const ran = [];
    const early = (world) => world.defer(() => ran.push('early'));
    const [late, unwanted] = [() => ran.push('late'), () => ran.push('unwanted')];
    const schedule = new Schedule([early, unwanted, late]);
    const world = worldWith(schedule);
    world.spawn([tag('Busy', { systems: [late, early] })()]);
    schedule.run(world);
    expect(ran).toEqual(['early', 'late']);
  });

  it('refuses a component whose system it lacks', () => {
    const Spins = tag('Spins', { systems: [function spin() {}] });
    expect(() => worldWith(new Schedule([])).spawn([Spins()])).toThrow('Spins needs spin');
  });
});
