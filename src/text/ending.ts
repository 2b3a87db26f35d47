import { defineText, template } from './i18n/define.ts';

export const ENDING_TEXT = defineText('ending', {
  victory: 'Level clear!',
  secret: 'Secret flag found!',
  defeat: 'Out of lives',
  next: 'Next',
  newBest: 'New best!',
  best: 'Best',
  raceMaker: template('Race the maker: {time}'),
  makerBeaten: 'Faster than the maker!',
  yourResult: 'Your result',
});
