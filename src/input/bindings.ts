export const ACTIONS = [
  'left',
  'right',
  'up',
  'down',
  'jump',
  'dash',
  'throw',
  'switch',
  'retry',
  'restart',
  'pause',
] as const;
export type Action = (typeof ACTIONS)[number];

export type BoundDevice = 'keyboard' | 'gamepad';

/** Player one has a whole device, or `leftKeys` while player two has `rightKeys`. */
export type Scheme = 'keyboard' | 'gamepad' | 'leftKeys' | 'rightKeys' | 'partnerGamepad';

export const deviceOf = (scheme: Scheme): BoundDevice =>
  scheme === 'gamepad' || scheme === 'partnerGamepad' ? 'gamepad' : 'keyboard';

/** Only a lone player switches between heroes. */
export const actionsIn = (scheme: Scheme): readonly Action[] =>
  scheme === deviceOf(scheme) ? ACTIONS : ACTIONS.filter((action) => action !== 'switch');

/**
 * The controls of each action. On a keyboard a control is a physical key's `code`. On a pad it is
 * a button of the standard layout (`b0`), or a push of the left stick (`stick-up`).
 */
export type Bindings = Record<Scheme, Record<Action, string[]>>;

const PAD_CONTROLS = {
  left: ['b14', 'stick-left'],
  right: ['b15', 'stick-right'],
  up: ['b12', 'stick-up'],
  down: ['b13', 'stick-down'],
  jump: ['b0'],
  dash: ['b2', 'b5'],
  throw: ['b1'],
  switch: ['b4'],
  retry: ['b3'],
  restart: ['b8'],
  pause: ['b9'],
};

export const DEFAULT_BINDINGS: Bindings = {
  keyboard: {
    left: ['ArrowLeft', 'KeyA'],
    right: ['ArrowRight', 'KeyD'],
    up: ['ArrowUp', 'KeyW'],
    down: ['ArrowDown', 'KeyS'],
    jump: ['Space', 'KeyZ'],
    dash: ['KeyX', 'Shift'],
    throw: ['KeyC'],
    switch: ['KeyV', 'KeyE'],
    retry: ['Backspace'],
    restart: ['KeyR'],
    pause: ['Escape', 'KeyP'],
  },
  // A cheap keyboard may drop a key while two that share its wires are down. So the halves leave out
  // Space, which often fails with two arrows, and keys that are held together lie in different columns.
  leftKeys: {
    left: ['KeyA'],
    right: ['KeyD'],
    up: ['KeyW'],
    down: ['KeyS'],
    jump: ['KeyG'],
    dash: ['KeyJ'],
    throw: ['KeyH'],
    switch: ['KeyE'],
    retry: ['KeyQ'],
    restart: ['KeyR'],
    pause: ['Escape'],
  },
  rightKeys: {
    left: ['ArrowLeft'],
    right: ['ArrowRight'],
    up: ['ArrowUp'],
    down: ['ArrowDown'],
    jump: ['Period'],
    dash: ['Comma'],
    throw: ['Slash'],
    switch: ['KeyM'],
    retry: ['Backspace'],
    restart: ['Delete'],
    pause: ['KeyP'],
  },
  gamepad: PAD_CONTROLS,
  partnerGamepad: PAD_CONTROLS,
};

/** For an action whose default the player has already bound to another. */
const SPARE_CONTROLS: Record<BoundDevice, string[]> = {
  keyboard: [...'VFEBGQHNMTYU'].map((letter) => `Key${letter}`),
  gamepad: ['b4', 'b7', 'b6', 'b0', 'b2', 'b3', 'b5', 'b10', 'b11'],
};

/** Keeps every saved control, and gives each action that is newer than the save one that is free. */
export function completeControls(
  scheme: Scheme,
  saved: Partial<Record<Action, string[]>>,
): Record<Action, string[]> {
  const defaults = DEFAULT_BINDINGS[scheme];
  const controls = { ...defaults, ...saved };
  const used = new Set(Object.values(saved).flat());
  for (const action of ACTIONS.filter((each) => !saved[each])) {
    const free = [...defaults[action], ...SPARE_CONTROLS[deviceOf(scheme)]].find(
      (control) => !used.has(control),
    );
    if (!free) continue;
    controls[action] = [free];
    used.add(free);
  }
  return controls;
}

export function actionsOf(bindings: Bindings, scheme: Scheme, control: string): Action[] {
  return actionsIn(scheme).filter((action) => bindings[scheme][action].includes(control));
}

/** Other actions keep the control if they had it, so that none is left without one. */
export function rebind(
  bindings: Bindings,
  scheme: Scheme,
  action: Action,
  slot: number,
  control: string,
): Bindings {
  const controls = [...bindings[scheme][action]];
  controls.splice(slot, 1, control);
  return { ...bindings, [scheme]: { ...bindings[scheme], [action]: [...new Set(controls)] } };
}

const OTHER_HALF: Partial<Record<Scheme, Scheme>> = {
  leftKeys: 'rightKeys',
  rightKeys: 'leftKeys',
};

/** The controls that do more than one thing, and what they do, also for whoever shares the keyboard. */
export function findConflicts(bindings: Bindings, scheme: Scheme): Map<string, Action[]> {
  const schemes = [scheme, OTHER_HALF[scheme] ?? []].flat();
  const uses = Object.values(bindings[scheme])
    .flat()
    .map(
      (control) =>
        [control, schemes.flatMap((each) => actionsOf(bindings, each, control))] as const,
    );
  return new Map(uses.filter(([, actions]) => actions.length > 1));
}
