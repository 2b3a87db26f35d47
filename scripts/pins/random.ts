import { Button, type Buttons } from '../../src/game/buttons.ts';
import { CATALOGUE } from '../../src/game/catalogue.ts';
import { EMPTY } from '../../src/level/level.ts';

type Random = () => number;

const pick = <T>(random: Random, options: readonly T[]): T =>
  options[Math.floor(random() * options.length)] as T;

/** How often each button is held. They lean to the right, where levels lead. */
const ODDS: readonly [Buttons, number][] = [
  [Button.Right, 0.55],
  [Button.Left, 0.3],
  [Button.Up, 0.2],
  [Button.Down, 0.15],
  [Button.Jump, 0.5],
  [Button.Dash, 0.25],
  [Button.Retry, 0.01],
];

export function randomInputs(random: Random, ticks: number): Buttons[] {
  let held = 0;
  return Array.from({ length: ticks }, () => {
    if (random() < 0.1) {
      held = ODDS.reduce((sum, [button, odds]) => sum | (random() < odds ? button : 0), 0);
    }
    return held;
  });
}

/** A room with a few kinds in it, so that levels differ in what they combine and what they lack. */
export function randomRows(random: Random): string[] {
  const kinds = CATALOGUE.filter(({ role }) => role !== 'start' && role !== 'goal');
  const symbols = Array.from({ length: 7 }, () => pick(random, kinds).symbol);
  const cell = (): string =>
    random() < 0.8 ? EMPTY : random() < 0.3 ? '🟩' : pick(random, symbols);
  const rows = Array.from({ length: 9 }, () => Array.from({ length: 18 }, cell));
  rows.push(Array.from({ length: 18 }, () => (random() < 0.9 ? '🟩' : pick(random, symbols))));
  pick(random, rows.slice(3, -1))[Math.floor(random() * 18)] = '🙂';
  return rows.map((row) => row.join(''));
}
