import { defineText, template } from './i18n/define.ts';

export const REPLAY_TEXT = defineText('replay', {
  title: 'Replay',
  play: 'Play',
  pause: 'Pause',
  stepBack: 'One tick back',
  stepOn: 'One tick on',
  seek: 'Seek',
  speed: 'Speed',
  times: template('{speed}×'),
  race: 'Race this run',
  held: template('Buttons held: {buttons}'),
  noneHeld: 'Buttons held: none',
});
