import { defineText, template } from './i18n/define.ts';

export const DAILY_TEXT = defineText('daily', {
  title: 'Daily level',
  about: 'A new level every day, the same for everyone, and proven winnable. You have three lives.',
  playToday: "Play today's level",
  unplayed: 'Not played yet',
  lost: 'Not won yet',
  seed: 'Or any other seed',
  seedExample: 'A word, a number, a date',
  playSeed: 'Play seed',
  building: 'Building the level',
  best: 'Your best today:',
  levelName: template('{adjective} {noun}'),
  caption: template('Daily {seed}'),
  shareTitle: template('Pennant daily {seed}'),
  assistedTime: template('{time} (assisted)'),
});
