import { Button, type Buttons } from '../game/buttons.ts';
import type { Action } from './bindings.ts';

/** Switch, restart and pause are missing: the simulation never hears of them. */
const BUTTONS: Partial<Record<Action, Buttons>> = {
  left: Button.Left,
  right: Button.Right,
  up: Button.Up,
  down: Button.Down,
  jump: Button.Jump,
  dash: Button.Dash,
  throw: Button.Throw,
  retry: Button.Retry,
};

export function buttonsOf(actions: readonly Action[]): Buttons {
  return actions.reduce<Buttons>((buttons, action) => buttons | (BUTTONS[action] ?? 0), 0);
}
