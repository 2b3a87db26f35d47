import { defineText, template } from './i18n/define.ts';

export const MENU_TEXT = defineText('menu', {
  title: 'Pennant',
  by: template('By {author}'),
  play: 'Play',
  continue: 'Continue',
  map: 'Levels',
  daily: 'Daily',
  speedrun: 'Speedrun',
  editor: 'Editor',
  open: 'Open',
  settings: 'Settings',
  credits: 'Credits',
  mute: 'Mute',
  silentMode: 'No sound? Turn off Silent Mode.',
  fullscreen: 'Fullscreen',
});
