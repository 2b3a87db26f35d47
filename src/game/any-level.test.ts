import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { recordsIn } from '../ecs/pages.ts';
import { BLANK_LEVEL, EMPTY } from '../level/level.ts';
import { seededRandom } from '../level/random.ts';
import { shift } from '../physics/move.ts';
import { isInsideTerrain } from '../physics/overlap.ts';
import { Button, joinButtons } from './buttons.ts';
import { CATALOGUE } from './catalogue.ts';
import { CurrentLevel } from './current-level.ts';
import { heroOf } from './hero/hero.ts';
import { createWorld, step } from './simulation.ts';
import { hashState } from './state-hash.ts';

const RUNS = Number(process.env.PROPERTY_RUNS ?? 60);
const EVERYTHING = CATALOGUE.filter(({ role }) => !role).map(({ symbol }) => symbol);
const TERRAIN = ['🟩', '🟩', '🟫', '↗️', '↘️', '↙️', '↖️', '🧊', '🪜'];

function randomLevel(random, symbols) {
  const below = (limit) => Math.floor(random() * limit);
  const cell = () =>
    random() < 0.7 ? EMPTY : random() < 0.3 ? '🟩' : symbols[below(symbols.length)];
  const rows = Array.from({ length: 11 }, () => Array.from({ length: 16 }, cell));
  rows.push(Array.from({ length: 16 }, () => (random() < 0.9 ? '🟩' : EMPTY)));
  rows[2 + below(8)][below(16)] = '🙂';
  const [x, y] = [random() * 14, random() * 10];
  const dart = [
    [0, 0],
    [2 + random(), random()],
    [1, 1],
    [random(), 2 + random()],
  ];
  return { ...BLANK_LEVEL, rows, shapes: [dart.map(([dx, dy]) => ({ x: x + dx, y: y + dy }))] };
}

/** `extra` is a button that is sometimes held as well. */
function randomInputs(random, ticks, extra = 0) {
  let held = 0;
  return Array.from({ length: ticks }, () => {
    if (random() < 0.12)
      held = Math.floor(random() * Button.Retry) | (extra && random() < 0.3 ? extra : 0);
    return held;
  });
}

const forAnySeed = (check) =>
  fc.assert(
    fc.property(fc.noShrink(fc.integer()), (seed) => check(seededRandom(seed))),
    { seed: 1, numRuns: RUNS },
  );

const hasNaN = (value) =>
  typeof value === 'object' ? Object.values(value).some(hasNaN) : Number.isNaN(value);

describe('on any level, with any inputs', () => {
  it.each([
    ['terrain', TERRAIN],
    ['every kind', EVERYTHING],
  ])('a living hero is never inside a solid, and no number is lost: %s', (_, symbols) => {
    forAnySeed((random) => {
      const world = createWorld(randomLevel(random, symbols));
      const { space } = world.resource(CurrentLevel);
      randomInputs(random, 600).forEach((buttons, tick) => {
        step(world, buttons);
        const { box, dead } = heroOf(world);
        if (!dead && !space.fits(box)) expect.fail(`stuck at tick ${tick}: ${JSON.stringify(box)}`);
      });
      const values = recordsIn(world.snapshot().entities).flatMap(
        ({ archetype: { types }, values }) => values.filter((_, index) => types[index].mutable),
      );
      expect(values.filter(hasNaN)).toEqual([]);
    });
  });

  it('two heroes stay clear of solids, none is down for two seconds while the other is up, and a snapshot restores them', () => {
    forAnySeed((random) => {
      const level = {
        ...randomLevel(random, [...EVERYTHING, '🎏', '🎏', '🎏']),
        players: random() < 0.5 ? 1 : 2,
      };
      const world = createWorld(level, { players: 2 });
      const { space } = world.resource(CurrentLevel);
      const [first, second] = [0, 1].map(() => randomInputs(random, 400, Button.Throw));
      const inputs = first.map((buttons, tick) => joinButtons([buttons, second[tick]]));
      const restored = createWorld(level, { players: 2 });
      const waited = [0, 0];
      inputs.forEach((input, tick) => {
        if (tick === 300) restored.restore(world.snapshot());
        if (tick >= 300) step(restored, input);
        step(world, input);
        for (const player of [0, 1]) {
          const { box, dead } = heroOf(world, player);
          if (!dead && !space.fits(box)) expect.fail(`hero ${player} is stuck at tick ${tick}`);
          waited[player] = dead && !heroOf(world, 1 - player).dead ? waited[player] + 1 : 0;
          if (waited[player] > 120) expect.fail(`hero ${player} is still down at tick ${tick}`);
        }
      });
      expect(heroOf(world, 0).inventory).toEqual(heroOf(world, 1).inventory);
      expect(hashState(restored)).toBe(hashState(world));
    });
  });

  it('no speed carries a box through terrain', () => {
    forAnySeed((random) => {
      const world = createWorld(randomLevel(random, TERRAIN));
      const { space, terrain } = world.resource(CurrentLevel);
      const { box } = heroOf(world);
      for (let move = 0; move < 20 && Math.abs(box.y) < 20; move++) {
        const [from, vertical] = [{ ...box }, move % 2 === 0];
        shift(space, box, vertical, (random() - 0.5) * 10 ** (random() * 3));
        const swept = {
          x: (from.x + box.x) / 2,
          y: Math.max(from.y, box.y),
          width: box.width + Math.abs(from.x - box.x),
          height: box.height + Math.abs(from.y - box.y),
        };
        expect(isInsideTerrain(swept, terrain)).toBe(false);
      }
    });
  });

  it('restoring a snapshot, here or in a new world, equals never having stopped', () => {
    forAnySeed((random) => {
      const level = randomLevel(random, EVERYTHING);
      const before = randomInputs(random, Math.floor(random() * 200));
      const after = randomInputs(random, 120);
      const play = (world, inputs) => {
        for (const buttons of inputs) step(world, buttons);
        return hashState(world);
      };
      const expected = play(createWorld(level), [...before, ...after]);

      const world = createWorld(level);
      play(world, before);
      const snapshot = world.snapshot();
      play(world, randomInputs(random, 100));
      for (const resumed of [world, createWorld(level)]) {
        resumed.restore(snapshot);
        expect(play(resumed, after)).toBe(expected);
      }
    });
  });
});
