import { Button, type Buttons } from '../game/buttons.ts';

/** The presses of jump, dash and throw in a change of buttons. Only these need timing. */
export const pressesIn = (buttons: Buttons, before: Buttons): Buttons =>
  buttons & ~before & (Button.Jump | Button.Dash | Button.Throw);
