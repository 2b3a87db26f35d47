import { defineText, plural, template } from './i18n/define.ts';

export const RESULTS_TEXT = defineText('results', {
  title: 'Results',
  world: 'World',
  levels: 'Levels',
  outOf: template('{count}/{of}'),
  friends: 'Friends',
  secretFlags: 'Secret flags',
  total: 'Total',
  complete: 'Every level, gem, friend and secret. Thank you for playing!',
  stillHidden: 'Every level is won. The map shows what is still hidden.',
  watchEnding: 'Ending',
  someLeft: plural('{count} level is still to win.', '{count} levels are still to win.'),
});
