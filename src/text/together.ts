import { defineText } from './i18n/define.ts';

export const TOGETHER_TEXT = defineText('together', {
  title: 'Two players',
  names: ['Pip', 'Bo'],
  join: 'Player two: press jump on a gamepad, or {jump} on this keyboard.',
  leave: 'Press {jump} again to leave.',
  tip: 'Hold jump to bounce off each other’s head. Whoever falls floats back.',
  dismiss: 'Play alone',
  done: 'Done',
  joined: 'Bo has joined.',
  left: 'Bo has left.',
  switchHint: '{switch} switches between Pip and Bo',
  time: 'With two players',
});
