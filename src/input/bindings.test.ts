import { expect, it } from 'vitest';
import { completeControls, DEFAULT_BINDINGS, findConflicts, rebind } from './bindings.ts';

it.each(['keyboard', 'gamepad'] as const)('starts with no conflict on a %s', (device) => {
  expect(findConflicts(DEFAULT_BINDINGS, device).size).toBe(0);
});

it('replaces one slot, fills an empty one, and never lists a key twice', () => {
  const keys = (...change: [action: 'jump' | 'restart', slot: number, control: string]) =>
    rebind(DEFAULT_BINDINGS, 'keyboard', ...change).keyboard[change[0]];
  expect(keys('jump', 0, 'KeyC')).toEqual(['KeyC', 'KeyZ']);
  expect(keys('restart', 1, 'KeyT')).toEqual(['KeyR', 'KeyT']);
  expect(keys('jump', 0, 'KeyZ')).toEqual(['KeyZ']);
});

it('names the actions that share a control', () => {
  const bindings = rebind(DEFAULT_BINDINGS, 'keyboard', 'jump', 0, 'KeyR');
  expect([...findConflicts(bindings, 'keyboard')]).toEqual([['KeyR', ['jump', 'restart']]]);
});

it('gives saved bindings the throw, on a control that they leave free', () => {
  const saved = (device, jump) => ({
    ...DEFAULT_BINDINGS[device],
    jump,
    throw: undefined,
    switch: undefined,
  });
  expect(completeControls('keyboard', saved('keyboard', ['Space'])).throw).toEqual(['KeyC']);
  expect(completeControls('keyboard', saved('keyboard', ['KeyC']))).toMatchObject({
    jump: ['KeyC'],
    throw: ['KeyV'],
  });
  expect(completeControls('gamepad', saved('gamepad', ['b1']))).toMatchObject({
    jump: ['b1'],
    throw: ['b4'],
  });
});
