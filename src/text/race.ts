import { defineText, plural, template } from './i18n/define.ts';

export const RACE_TEXT = defineText('race', {
  ranking: 'Ranking',
  you: 'You',
  runner: template('Runner {number}'),
  unfinished: 'Did not finish',
  caption: plural('A race against one run', 'A race against {count} runs'),
  tooMany: template('A race takes at most {limit} runs. Open fewer of them.'),
});
