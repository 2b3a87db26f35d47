import fc from 'fast-check';
import { expect, it } from 'vitest';
import { packOf } from '../../campaign/test-packs.ts';
import { CATALOGUE } from '../../game/catalogue.ts';
import { checkLevel } from '../../level/check.ts';
import { layOutMap, positionOf } from './map-layout.ts';
import { mapLevelOf } from './map-level.ts';

/** In CSS pixels: a boss's button. */
const BUTTON = 47;

/** Each number makes a branch from an earlier level, and each `null` a level of the path. */
const worldOf = (parents) =>
  packOf([
    'l0',
    ...parents.map((parent, index) => ({
      id: `l${index + 1}`,
      from: parent === null ? undefined : `l${parent % (index + 1)}`,
    })),
  ]).worlds[0];

function expectRoomForAll(world, area) {
  const layout = layOutMap(world, area);
  const places = world.levels.map(({ id }) => positionOf(layout, id));
  const isCutOff = ({ x, y }) =>
    x < BUTTON / 2 ||
    x > layout.size.width - BUTTON / 2 ||
    y < BUTTON * 0.9 ||
    y > layout.size.height;
  const isCovered = (a) => places.some((b) => a !== b && Math.hypot(a.x - b.x, a.y - b.y) < BUTTON);
  expect(places.filter((place) => isCutOff(place) || isCovered(place))).toEqual([]);
  expect(() => checkLevel(mapLevelOf(layout), CATALOGUE)).not.toThrow();
}

it('gives every level of any world a place of its own, in any window', () => {
  const side = fc.integer({ min: 150, max: 1600 });
  const parents = fc.array(fc.option(fc.nat(), { freq: 2 }), { maxLength: 20, size: 'max' });
  fc.assert(
    fc.property(parents, side, side, (from, width, height) =>
      expectRoomForAll(worldOf(from), { width, height }),
    ),
    { seed: 5, numRuns: 40 },
  );
});

it.each([
  ['one long path', Array(99).fill(null)],
  ['branches of one level', Array(99).fill(0)],
  ['one long branch', Array.from({ length: 99 }, (_, index) => index)],
])('has room for the most levels there can be, as %s', (_, parents) => {
  expectRoomForAll(worldOf(parents), { width: 800, height: 300 });
  expectRoomForAll(worldOf(parents), { width: 360, height: 500 });
});

it('shows nine levels and two branches on a phone without scrolling', () => {
  const world = worldOf([...Array(8).fill(null), 2, 6]);
  for (const area of [
    { width: 360, height: 480 },
    { width: 810, height: 220 },
  ]) {
    expect(layOutMap(world, area).scrolls).toEqual({ x: false, y: false });
  }
});
