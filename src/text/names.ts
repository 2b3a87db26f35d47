import { translator } from './i18n/translator.ts';

/** `slope-up` becomes "Slope up". */
export const sentenceCase = (name: string): string =>
  name.charAt(0).toUpperCase() + name.slice(1).replaceAll('-', ' ');

/** For the words of the level format: kinds, fields, choices, themes, tunes and styles. */
export const displayName = (name: string): string =>
  translator.translate('names', sentenceCase(name));

/** In English, the word as a file or the command line takes it. Otherwise, the palette's name. */
export const termFor = (name: string): string =>
  translator.locale.language === 'en' ? name : displayName(name);
