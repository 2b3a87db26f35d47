import type { MenuAction } from '../ui/menu-action.ts';

/** Fixed, whatever the player has bound, so that no binding can lock them out of the settings. */
const MENU_ACTIONS: Record<string, MenuAction> = {
  b0: 'confirm',
  b9: 'confirm',
  b1: 'back',
  b12: 'up',
  b13: 'down',
  b14: 'left',
  b15: 'right',
  'stick-up': 'up',
  'stick-down': 'down',
  'stick-left': 'left',
  'stick-right': 'right',
};
const FIRST_REPEAT_MS = 400;
const REPEAT_MS = 110;

/** Turns a pad's presses into menu actions. A held direction repeats, as an arrow key does. */
export class PadMenu {
  private held: { control: string; action: MenuAction; dueMs?: number } | undefined;

  constructor(private readonly act: (action: MenuAction) => void) {}

  press(control: string): void {
    const action = MENU_ACTIONS[control];
    if (!action) return;
    const moves = action !== 'confirm' && action !== 'back';
    // A stick pushed at a slant points two ways, yet means one step.
    if (moves && this.held) return;
    this.held = moves ? { control, action } : undefined;
    this.act(action);
  }

  release(control: string): void {
    if (this.held?.control === control) this.held = undefined;
  }

  repeat(nowMs: number): void {
    if (!this.held) return;
    this.held.dueMs ??= nowMs + FIRST_REPEAT_MS;
    if (nowMs < this.held.dueMs) return;
    this.held.dueMs = nowMs + REPEAT_MS;
    this.act(this.held.action);
  }
}
