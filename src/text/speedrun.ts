import { defineText, plural, template } from './i18n/define.ts';

export const SPEEDRUN_TEXT = defineText('speedrun', {
  title: 'Speedrun',
  about:
    'The numbered levels in a row, on one clock. It runs through deaths and restarts, and stops while you pause.',
  wholeGame: 'Whole game',
  worldLocked: 'Reach this world to run it by itself.',
  start: 'Start',
  level: 'Level',
  split: 'Split',
  difference: 'Against best',
  best: 'Your best',
  bestSoFar: template('Your furthest: {levels} of {of} levels'),
  earlierRoute: plural(
    'Before the route changed: {count} level',
    'Before the route changed: {count} levels',
  ),
  goneLevel: 'A level that has gone',
  finished: 'Finished!',
});
