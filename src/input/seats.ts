import { actionsOf, type Bindings, type BoundDevice, type Scheme } from './bindings.ts';
import type { Pad } from './gamepads.ts';

/** `open` on a screen from which player two may join, and `asked` in the dialog that asks it to. */
export type Invitation = 'open' | 'asked';

const MENU_KEYS = /^(Enter|Space|Tab|Arrow)/;

/** Whose each device is. Player two has one pad or half the keyboard, and player one has the rest. */
export class Seats {
  partner: Pad | 'keyboard' | undefined;
  /** The pad that player one used last. */
  ownPad: Pad | undefined;
  /** Player two's pad was unplugged, so the next one is likely to be the same player's. */
  private awaitsPad = false;

  playerOfPad({ key }: Pad): number {
    return typeof this.partner === 'object' && this.partner.key === key ? 1 : 0;
  }

  playerOfKey(bindings: Bindings, control: string): number {
    return this.partner === 'keyboard' && actionsOf(bindings, 'rightKeys', control).length > 0
      ? 1
      : 0;
  }

  schemeOf(player: number, device: BoundDevice): Scheme {
    if (device === 'gamepad') return player === 0 ? 'gamepad' : 'partnerGamepad';
    if (player === 1) return 'rightKeys';
    return this.partner === 'keyboard' ? 'leftKeys' : 'keyboard';
  }

  /** Says whether the key was player two's jump, which joins or leaves. */
  answerKey(bindings: Bindings, control: string, invitation: Invitation): boolean {
    if (!bindings.rightKeys.jump.includes(control)) return false;
    // Unasked, it does not take a key from the menus or from a lone player.
    const isShared =
      MENU_KEYS.test(control) ||
      (!this.partner && actionsOf(bindings, 'keyboard', control).length > 0);
    if (invitation === 'open' && (isShared || typeof this.partner === 'object')) return false;
    this.seat(this.partner === 'keyboard' ? undefined : 'keyboard');
    return true;
  }

  /**
   * The same for a pad, whose jump also works the menus. Unasked it never leaves, and joins only if
   * it cannot be player one picking up a pad. `isOwnInUse` is whether player one is on a pad now.
   */
  answerPad(
    bindings: Bindings,
    control: string,
    pad: Pad,
    invitation: Invitation,
    isOwnInUse: boolean,
  ): boolean {
    if (!bindings.partnerGamepad.jump.includes(control)) return false;
    if (isOwnInUse && pad.key === this.ownPad?.key) return false;
    const isSecond =
      this.awaitsPad || (isOwnInUse && this.ownPad !== undefined && !pad.isDuplicate);
    if (invitation === 'open' && (this.partner || !isSecond)) return false;
    this.seat(this.playerOfPad(pad) === 1 ? undefined : pad);
    return true;
  }

  unplug(pad: Pad): void {
    if (pad.key === this.ownPad?.key) this.ownPad = undefined;
    if (this.playerOfPad(pad) === 0) return;
    this.partner = undefined;
    this.awaitsPad = true;
  }

  seat(partner: Seats['partner']): void {
    this.partner = partner;
    this.awaitsPad = false;
  }
}
