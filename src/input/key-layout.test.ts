import { expect, it } from 'vitest';
import { KeyLayout } from './key-layout.ts';

const labels = (layout: KeyLayout, codes: string) =>
  codes.split(' ').map((code) => layout.label(code));

it.each([
  ['AZERTY', 'KeyA', 'q', ['Z', 'Q', 'S', 'D', 'W', 'X']],
  ['Dvorak', 'KeyD', 'e', [',', 'A', 'O', 'E', ';', 'Q']],
  ['QWERTZ', 'KeyZ', 'y', ['W', 'A', 'S', 'D', 'Y', 'X']],
])('knows %s from one key', (_name, code, typed, expected) => {
  const layout = new KeyLayout();
  layout.learn(code, typed);
  expect(labels(layout, 'KeyW KeyA KeyS KeyD KeyZ KeyX')).toEqual(expected);
});

it('is sure of a letter only once no likely layout disagrees', () => {
  const layout = new KeyLayout();
  expect([layout.isSure('Space'), layout.isSure('KeyX')]).toEqual([true, false]);
  layout.learn('KeyD', 'd');
  expect(layout.isSure('KeyX')).toBe(true);
});

it('follows a switch of layout', () => {
  const layout = new KeyLayout();
  layout.learn('KeyW', 'z');
  layout.learn('KeyA', 'q');
  layout.learn('KeyW', 'w');
  expect(layout.label('KeyA')).toBe('A');
});

it('names the keys that type no letter', () => {
  const names = labels(new KeyLayout(), 'Escape Digit1 Numpad4 PageUp F2');
  expect(names).toEqual(['Esc', '1', 'Numpad 4', 'Page Up', 'F2']);
});
