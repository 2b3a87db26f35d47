import { expect, it } from 'vitest';
import { PadReader } from './pad-reader.ts';

/** Plugs in a device, and returns a function that reports its next state, 100 ms later. */
function plugIn(mapping: GamepadMappingType, firstAxes: number[], firstHeld: number[] = []) {
  const state = (axes: number[], held: number[]) => {
    const buttons = [0, 1].map((index) => ({ pressed: held.includes(index) }) as GamepadButton);
    return { mapping, axes, buttons };
  };
  const reader = new PadReader(state(firstAxes, firstHeld));
  let now = 0;
  const read = (axes: number[], held: number[] = []) =>
    reader.read(state(axes, held), (now += 100));
  return { reader, read, first: read(firstAxes, firstHeld) };
}

it.each([[[-1, -1]], [[1, 0]], [[0.6, -0.5]]])('ignores axes that rest at %j', (rest) => {
  const { reader, read, first } = plugIn('', rest);
  const jittering = [0.98, 1, 0.95, 1].flatMap((share) => read(rest.map((at) => at * share)));
  expect([...first, ...jittering]).toEqual([]);
  expect(reader.isUsed).toBe(false);
});

it('learns the rest from the first report, and not from the zeros before it', () => {
  const { read } = plugIn('', [0, 0]);
  expect([read([0, 0]), read([-1, 1]), read([-1, 1])].flat()).toEqual([]);
});

it('steers both ways from a rest that is off centre, and stops back at it', () => {
  const { reader, read } = plugIn('', [0.5, 0]);
  expect([1, 0.5, 0, -1, 0, 0.5].map((x) => read([x, 0]).join())).toEqual([
    ...['stick-right', '', ''],
    ...['stick-left', '', ''],
  ]);
  expect(reader.isUsed).toBe(true);
});

it('learns the true rest of a stick that was first seen pushed', () => {
  const { read } = plugIn('standard', [-1, 0]);
  expect([0, 0, 0].flatMap((x) => read([x, 0]))).toEqual([]);
  expect(read([-1, 0])).toEqual(['stick-left']);
});

it("counts the press that reveals a known pad, but not an unknown device's stuck button", () => {
  expect(plugIn('standard', [0, 0], [0]).first).toEqual(['b0']);
  const { read, first } = plugIn('', [0, 0], [0]);
  expect(first).toEqual([]);
  expect(read([0, 0], [0, 1])).toEqual(['b1']);
  read([0, 0], []);
  expect(read([0, 0], [0])).toEqual(['b0']);
});
