const KEYS: Record<string, string> = {
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  Space: 'Space',
  Shift: 'Shift',
  Enter: 'Enter',
  Backspace: 'Backspace',
  Escape: 'Esc',
  // Too small to tell apart as they are printed.
  '.': 'Dot',
  ',': 'Comma',
};

const PAD: Record<string, string> = {
  b12: 'D-pad ↑',
  b13: 'D-pad ↓',
  b14: 'D-pad ←',
  b15: 'D-pad →',
  'stick-up': 'Stick ↑',
  'stick-down': 'Stick ↓',
  'stick-left': 'Stick ←',
  'stick-right': 'Stick →',
};

export const INPUT_TEXT = {
  actions: {
    left: 'Left',
    right: 'Right',
    up: 'Up',
    down: 'Down',
    jump: 'Jump',
    dash: 'Dash',
    throw: 'Throw',
    switch: 'Switch hero',
    retry: 'Back to checkpoint',
    restart: 'Restart',
    pause: 'Pause',
  },
  clickForKeys: 'Click the game to use the keyboard',
  keys: KEYS,
  pad: PAD,
  padButton: (index: number) => `Button ${index + 1}`,
  touch: {
    left: 'Drag ←',
    right: 'Drag →',
    up: 'Drag ↑',
    down: 'Drag ↓',
    jump: 'Jump',
    dash: 'Dash',
    throw: 'Throw',
    switch: 'Switch',
    retry: 'Pause menu',
    restart: 'Pause menu',
    pause: 'Pause',
  },
} as const;
