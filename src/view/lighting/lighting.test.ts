import { expect, test } from 'vitest';
import { MAX_LIGHTS } from '../mesh/grade.ts';
import { Atmosphere } from './atmosphere.ts';
import { packLights } from './lights.ts';

test('one mood fades into the next, and leaves no trace', () => {
  const atmosphere = new Atmosphere();
  atmosphere.approach('night', 0.45);
  expect(atmosphere.amount(({ stars }) => stars)).toBeCloseTo(0.5);
  atmosphere.approach('plain', 1);
  expect(atmosphere.gradeAt(0)).toEqual(new Atmosphere().gradeAt(0));
});

test('the nearest lights are used, and the last fades before it is replaced', () => {
  const xs = [50, 1, 2, 3, 4, 5, 6, 7, 9, 9.3];
  const packed = packLights(
    xs.map((x) => ({ x, y: 0, radius: 2 })),
    { x: 0, y: 0 },
  );
  expect([...packed.slice(0, 4)]).toEqual([1, 0, 0.25, 1]);
  expect(packed[(MAX_LIGHTS - 1) * 4]).toBe(9);
  expect(packed.at(-1)).toBeCloseTo(0.1);
});
