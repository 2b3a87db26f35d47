import { Button, type Buttons } from '../game/buttons.ts';
import type { Action } from './bindings.ts';

/** Switch, restart and pause are not inputs of the simulation. */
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

export function buttonsForActions(actions: readonly Action[]): Buttons {
  return actions.reduce<Buttons>((buttons, action) => buttons | (BUTTONS[action] ?? 0), 0);
}
