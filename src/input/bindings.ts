export const ACTIONS = [
  'left',
  'right',
  'up',
  'down',
  'jump',
  'dash',
  'throw',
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
    throw: ['KeyC'],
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
    throw: ['b1'],
    retry: ['b3'],
    restart: ['b8'],
    pause: ['b9'],
  },
};

/** For an action whose default the player has already bound to another. */
const SPARE_CONTROLS: Record<BoundDevice, string[]> = {
  keyboard: [...'VFEBGQHNMTYU'].map((letter) => `Key${letter}`),
  gamepad: ['b4', 'b7', 'b6', 'b0', 'b2', 'b3', 'b5', 'b10', 'b11'],
};

/** Keeps every saved control, and gives each action that is newer than the save one that is free. */
export function completeControls(
  device: BoundDevice,
  saved: Partial<Record<Action, string[]>>,
): Record<Action, string[]> {
  const defaults = DEFAULT_BINDINGS[device];
  const controls = { ...defaults, ...saved };
  const used = new Set(Object.values(saved).flat());
  for (const action of ACTIONS.filter((each) => !saved[each])) {
    const free = [...defaults[action], ...SPARE_CONTROLS[device]].find(
      (control) => !used.has(control),
    );
    if (!free) continue;
    controls[action] = [free];
    used.add(free);
  }
  return controls;
}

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
