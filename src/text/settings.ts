export const SETTINGS_TEXT = {
  title: 'Settings',
  tabs: { general: 'General', assists: 'Assists', controls: 'Controls', data: 'Data' },

  volumes: { master: 'Master volume', music: 'Music', effects: 'Effects' },
  mute: 'Mute',
  fullscreen: 'Fullscreen',
  textSize: 'Text size',
  textSizes: [
    { value: 1, label: 'Usual' },
    { value: 1.25, label: 'Large' },
    { value: 1.5, label: 'Largest' },
  ],
  reducedMotion: 'Reduced motion',
  quality: 'Quality',
  qualities: { auto: 'Auto', high: 'High', medium: 'Medium', low: 'Low' },
  ghost: 'Race a ghost',

  aboutAssists:
    'Play the way that suits you. Assists begin when a level starts or restarts, and times set with them are marked.',
  speed: 'Game speed',
  invincible: 'Invincible',
  airJumps: 'Extra air jumps',
  partnerInvincible: 'Bo is invincible',
  partnerAirJumps: 'Bo’s extra air jumps',
  endless: 'Endless',

  device: 'Device',
  devices: {
    keyboard: 'Keyboard',
    gamepad: 'Gamepad',
    touch: 'Touch',
    leftKeys: 'Pip’s keys',
    rightKeys: 'Bo’s keys',
    partnerGamepad: 'Bo’s gamepad',
  },
  binding: (action: string, slot: number, control: string) => `${action}, ${slot + 1}: ${control}`,
  unbound: 'none',
  press: { keyboard: 'Press a key', gamepad: 'Press a button' },
  modifier: 'Ctrl, Alt and Cmd belong to the browser’s shortcuts. Press another key.',
  conflict: (control: string, actions: string[]) =>
    `${control} does more than one thing: ${actions.join(', ')}.`,
  resetControls: 'Reset controls',
  touchSize: 'Button size',
  steerSide: 'Steer with',
  sides: { left: 'Left thumb', right: 'Right thumb' },

  save: 'Your save',
  aboutSave:
    'Progress is kept in this browser. Importing adds a file to it, and keeps the better of each result.',
  importSave: 'Import save',
} as const;
