import { existsSync, readFileSync } from 'node:fs';
import type { Translations } from '../../src/text/i18n/catalogue.ts';
import { LANGUAGE_TAGS } from '../../src/text/i18n/languages.ts';

export const TRANSLATED = LANGUAGE_TAGS.filter((language) => language !== 'en');

export const fileOf = (language: string): string => `src/text/translations/${language}.json`;

/** A language that has only just been listed has no file yet. */
export function readTranslations(language: string): Translations {
  const file = fileOf(language);
  try {
    return existsSync(file) ? (JSON.parse(readFileSync(file, 'utf8')) as Translations) : {};
  } catch (cause) {
    throw new Error(`${file} could not be read: ${(cause as Error).message}`, { cause });
  }
}
