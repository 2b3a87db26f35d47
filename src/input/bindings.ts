export const ACTIONS = [
  'left',
  'right',
  'up',
  'down',
  'jump',
  'dash',
  'retry',
  'restart',
  'pause',
] as const;
export type Action = (typeof ACTIONS)[number];

export type BoundDevice = 'keyboard' | 'gamepad';

/**
 * The controls of each action. On a keyboard a control is a physical key's `code`. On a pad it is
 * a button of the standard layout (`b0`), or a push of the left stick (`stick-up`).
 */
export type Bindings = Record<BoundDevice, Record<Action, string[]>>;

export const DEFAULT_BINDINGS: Bindings = {
  keyboard: {
    left: ['ArrowLeft', 'KeyA'],
    right: ['ArrowRight', 'KeyD'],
    up: ['ArrowUp', 'KeyW'],
    down: ['ArrowDown', 'KeyS'],
    jump: ['Space', 'KeyZ'],
    dash: ['KeyX', 'Shift'],
    retry: ['Backspace'],
    restart: ['KeyR'],
    pause: ['Escape', 'KeyP'],
  },
  gamepad: {
    left: ['b14', 'stick-left'],
    right: ['b15', 'stick-right'],
    up: ['b12', 'stick-up'],
    down: ['b13', 'stick-down'],
    jump: ['b0'],
    dash: ['b2', 'b5'],
    retry: ['b3'],
    restart: ['b8'],
    pause: ['b9'],
  },
};

export function actionsOf(bindings: Bindings, device: BoundDevice, control: string): Action[] {
  return ACTIONS.filter((action) => bindings[device][action].includes(control));
}

/** Other actions keep the control if they had it, so that none is left without one. */
export function rebind(
  bindings: Bindings,
  device: BoundDevice,
  action: Action,
  slot: number,
  control: string,
): Bindings {
  const controls = [...bindings[device][action]];
  controls.splice(slot, 1, control);
  return { ...bindings, [device]: { ...bindings[device], [action]: [...new Set(controls)] } };
}

/** The controls that do more than one thing, and what they do. */
export function findConflicts(bindings: Bindings, device: BoundDevice): Map<string, Action[]> {
  const uses = Object.values(bindings[device])
    .flat()
    .map((control) => [control, actionsOf(bindings, device, control)] as const);
  return new Map(uses.filter(([, actions]) => actions.length > 1));
}
