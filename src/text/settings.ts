import { defineText, template } from './i18n/define.ts';

export const SETTINGS_TEXT = defineText('settings', {
  title: 'Settings',
  tabs: { general: 'General', assists: 'Assists', controls: 'Controls', data: 'Data' },

  language: 'Language',
  browserLanguage: 'The browser’s',
  modelMade: 'The translations were made by a language model, and may have mistakes.',
  volumes: { master: 'Master volume', music: 'Music', effects: 'Effects' },
  mute: 'Mute',
  fullscreen: 'Fullscreen',
  textSize: 'Text size',
  textSizes: { usual: 'Usual', large: 'Large', largest: 'Largest' },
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
  binding: template('{action}, {slot}: {control}'),
  unbound: 'none',
  press: { keyboard: 'Press a key', gamepad: 'Press a button' },
  modifier: 'Ctrl, Alt and Cmd belong to the browser’s shortcuts. Press another key.',
  conflict: template('{control} does more than one thing: {actions}.'),
  resetControls: 'Reset controls',
  touchSize: 'Button size',
  steerSide: 'Steer with',
  sides: { left: 'Left thumb', right: 'Right thumb' },

  save: 'Your save',
  aboutSave:
    'Progress is kept in this browser. Importing adds a file to it, and keeps the better of each result.',
  importSave: 'Import save',
});
