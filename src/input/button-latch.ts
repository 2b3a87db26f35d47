import { Button, type Buttons } from '../game/buttons.ts';

const SIDES = Button.Left | Button.Right;
export const DIRECTIONS = SIDES | Button.Up | Button.Down;

/** Turns presses, which come at any moment, into the buttons of each tick, and loses none. */
export class ButtonLatch {
  /** By source: a key, a pad's button or a finger. */
  private readonly held = new Map<string, Buttons>();
  /** Pressed since the last tick, whether or not still held. */
  private fresh: Buttons = 0;
  private previous: Buttons = 0;
  private newestSide: Buttons = 0;

  /** Says what `source` holds from now on; 0 lets go. */
  hold(source: string, buttons: Buttons): void {
    const added = buttons & ~(this.held.get(source) ?? 0);
    this.fresh |= added;
    this.newestSide = added & SIDES || this.newestSide;
    if (buttons) this.held.set(source, buttons);
    else this.held.delete(source);
  }

  sample(): Buttons {
    let buttons = this.fresh;
    for (const held of this.held.values()) buttons |= held;

    // Let go and pressed again between two ticks: the game must see it up before it counts.
    this.fresh &= this.previous & ~DIRECTIONS;
    buttons &= ~this.fresh;

    // A finger rolling from one arrow to the other turns at once.
    if ((buttons & SIDES) === SIDES) buttons = (buttons & ~SIDES) | this.newestSide;

    this.previous = buttons;
    return buttons;
  }

  /** Play begins: a held direction counts, but the press that closed the menu is no jump. */
  keepDirections(): void {
    for (const [source, buttons] of this.held) this.hold(source, buttons & DIRECTIONS);
    this.fresh = this.previous = 0;
  }

  releaseAll(): void {
    this.held.clear();
    this.fresh = 0;
  }
}
