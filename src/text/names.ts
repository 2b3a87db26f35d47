import { translator } from './i18n/translator.ts';

/** `slope-up` becomes "Slope up". */
export const sentenceCase = (name: string): string =>
  name.charAt(0).toUpperCase() + name.slice(1).replaceAll('-', ' ');

/** For the words of the level format: kinds, fields, choices, themes, tunes and styles. */
export const displayName = (name: string): string =>
  translator.translate('names', sentenceCase(name));

/** The English help of a kind or a field is written in its blueprint. */
export const helpOf = ({ help }: { readonly help: string }): string =>
  translator.translate('help', help);
