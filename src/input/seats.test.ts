import { expect, it } from 'vitest';
import { DEFAULT_BINDINGS as BINDINGS, findConflicts } from './bindings.ts';
import { Seats } from './seats.ts';

const pad = (key, isDuplicate = false) => ({ key, name: 'Pad', isDuplicate });
const withOwnPad = () => Object.assign(new Seats(), { ownPad: pad('first') });

it('splits the keyboard when player two presses its jump, and mends it at the next press', () => {
  const seats = new Seats();
  expect(seats.answerKey(BINDINGS, 'Space', 'open')).toBe(false);
  seats.answerKey(BINDINGS, 'Period', 'open');
  expect(['ArrowLeft', 'KeyA'].map((key) => seats.playerOfKey(BINDINGS, key))).toEqual([1, 0]);
  seats.answerKey(BINDINGS, 'Period', 'open');
  expect(seats.playerOfKey(BINDINGS, 'ArrowLeft')).toBe(0);
});

it('gives the halves no key in common, and neither Space nor Shift', () => {
  expect(findConflicts(BINDINGS, 'leftKeys').size).toBe(0);
  const keys = [BINDINGS.leftKeys, BINDINGS.rightKeys].flatMap(Object.values).flat();
  expect(keys.filter((key) => key === 'Space' || key === 'Shift')).toEqual([]);
});

it.each([
  ['a second pad', pad('second'), 'open', true, true],
  ["player one's own pad", pad('first'), 'asked', true, false],
  ['a pad that a keyboard player picks up', pad('second'), 'open', false, false],
  ['the same, when asked', pad('second'), 'asked', false, true],
  ['a pad that is listed twice', pad('second', true), 'open', true, false],
])('decides whether jump on %s joins', (_, pressed, invitation, isOwnInUse, joins) => {
  expect(withOwnPad().answerPad(BINDINGS, 'b0', pressed, invitation, isOwnInUse)).toBe(joins);
});

it('lets a pad work the menus once it has joined, and come back after being unplugged', () => {
  const seats = withOwnPad();
  seats.answerPad(BINDINGS, 'b0', pad('second'), 'asked', false);
  expect(seats.answerPad(BINDINGS, 'b0', pad('second'), 'open', false)).toBe(false);
  seats.unplug(pad('second'));
  expect(seats.partner).toBeUndefined();
  seats.answerPad(BINDINGS, 'b0', pad('third'), 'open', false);
  expect(seats.playerOfPad(pad('third'))).toBe(1);
});
