import { component } from '../ecs/component.ts';
import { InputError, quote } from '../level/input-error.ts';

/** `Retry` gives up, and goes back to the last checkpoint. */
export const Button = {
  Left: 1,
  Right: 2,
  Up: 4,
  Down: 8,
  Jump: 16,
  Dash: 32,
  Retry: 64,
  Throw: 128,
} as const;

/** The buttons held by one player during one tick, or-ed together. The simulation has no other input. */
export type Buttons = number;

/** As runs and tests spell them. */
export const BUTTON_LETTERS: ReadonlyMap<string, Buttons> = new Map([
  ['L', Button.Left],
  ['R', Button.Right],
  ['U', Button.Up],
  ['D', Button.Down],
  ['J', Button.Jump],
  ['X', Button.Dash],
  ['K', Button.Retry],
  ['T', Button.Throw],
]);

/** Reads `RJ`, or `-` for none. */
export function readButtons(letters: string): Buttons {
  let buttons = 0;
  // Word processors turn the hyphen into a dash.
  for (const letter of letters.replace(/^[-–—]$/, '')) {
    const button = BUTTON_LETTERS.get(letter);
    if (!button) {
      const known = [...BUTTON_LETTERS.keys()].join(' ');
      throw new InputError(`${quote(letter)} is not a button. Use ${known}, or - for none.`);
    }
    buttons |= button;
  }
  return buttons;
}

/** Player two leaves the game. It is every button at once, which no device can give. */
export const LEAVE: Buttons = 0xff;

const BITS_PER_PLAYER = 8;

/** A tick's input holds a byte for each player, the first player's lowest. */
export const buttonsOf = (input: number, player: number): Buttons =>
  (input >> (player * BITS_PER_PLAYER)) & 0xff;

export const joinButtons = (players: readonly Buttons[]): number =>
  players.reduce((input, buttons, player) => input | (buttons << (player * BITS_PER_PLAYER)), 0);

export const PlayerInput = component('PlayerInput', {
  held: 0 as Buttons,
  /** Held now, but not during the last tick. */
  pressed: 0 as Buttons,
});

/** -1, 0 or 1. Opposite buttons cancel. */
export const axisOf = (held: Buttons, negative: Buttons, positive: Buttons): number =>
  (held & positive ? 1 : 0) - (held & negative ? 1 : 0);
