import { defineText, template } from './i18n/define.ts';

export const LOADING_TEXT = defineText('loading', {
  loading: 'Loading',
  skip: 'Skip',
  failed: 'Loading failed',
  solverFailed: 'The solver stopped',
  couldNotLoadFont: 'Could not load the font. Check your connection.',
  couldNotLoad: template('Could not load {file}. Check your connection.'),
  unreachable: 'Still no connection. Try again when it is back.',
  couldNotLoadCode:
    'Could not load this part of the game. Check your connection. Retry reloads the page, and keeps your place.',
});
