import { expect, it } from 'vitest';
import { PadMenu } from './pad-menu.ts';

function actionsOfHolding(control: string, frames: number[]): string[] {
  const actions: string[] = [];
  const menu = new PadMenu((action) => actions.push(action));
  menu.press(control);
  frames.forEach((nowMs) => menu.repeat(nowMs));
  menu.release(control);
  menu.repeat(Infinity);
  return actions;
}

it('repeats a held direction after a wait, until it is let go', () => {
  expect(actionsOfHolding('stick-down', [0, 300])).toEqual(['down']);
  expect(actionsOfHolding('stick-down', [0, 400, 450, 520])).toEqual(['down', 'down', 'down']);
});

it('never repeats a confirm', () => {
  expect(actionsOfHolding('b0', [0, 1000, 2000])).toEqual(['confirm']);
});
