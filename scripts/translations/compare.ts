import type { Message, Translations } from '../../src/text/i18n/catalogue.ts';
import { PLACEHOLDER } from '../../src/text/i18n/translator.ts';
import type { English } from './english.ts';

/** Those of the counts that the game can show, so not the one that some languages have for millions. */
function pluralFormsOf(language: string): string[] {
  const rules = new Intl.PluralRules(language);
  return [...new Set([...Array.from({ length: 200 }, (_, count) => rules.select(count)), 'other'])];
}

const placeholdersIn = (text: string): string =>
  [...new Set(text.match(PLACEHOLDER))].sort().join(' ') || 'none';

/** What is wrong with one translation. A plain string stands for the form `other`. */
function faultsOf(key: string, english: Message, message: Message, plurals: string[]): string[] {
  const forms = typeof message === 'string' ? { other: message } : message;
  if (!Object.values(forms).some(Boolean)) return ['missing'];

  const counts = typeof english !== 'string' || (forms === message && key.includes('{count}'));
  const needed = counts ? plurals : ['other'];
  const given = Object.entries(forms).filter(([, text]) => text);
  const names = given.map(([form]) => form);
  const wanted = placeholdersIn(key);
  return [
    ...needed.filter((form) => !names.includes(form)).map((form) => `no plural form "${form}"`),
    ...names.filter((form) => !needed.includes(form)).map((form) => `unused plural form "${form}"`),
    ...given
      .map(([, text]) => placeholdersIn(text))
      .filter((found) => found !== wanted)
      .map((found) => `placeholders are ${found}, not ${wanted}`),
  ];
}

/** A line for each message that is missing, stale or unfit. */
export function problemsOf(english: English, file: Translations, language: string): string[] {
  const plurals = pluralFormsOf(language);
  const line = (fault: string, section: string, key: string): string =>
    `${fault}: ${section}: ${JSON.stringify(key)}`;
  const faults = [...english].flatMap(([section, messages]) =>
    [...messages].flatMap(([key, message]) =>
      faultsOf(key, message, file[section]?.[key] ?? '', plurals).map((fault) =>
        line(fault, section, key),
      ),
    ),
  );
  const stale = Object.entries(file).flatMap(([section, messages]) =>
    Object.keys(messages)
      .filter((key) => !english.get(section)?.has(key))
      .map((key) => line('stale', section, key)),
  );
  return [...faults, ...stale];
}

/** The file in the order of the English, without what is stale and with blanks for what is missing. */
export function updated(english: English, file: Translations, language: string): Translations {
  const plurals = pluralFormsOf(language);
  const blankFor = (message: Message): Message =>
    typeof message === 'string' || plurals.length === 1
      ? ''
      : { ...Object.fromEntries(plurals.map((form) => [form, ''])), other: '' };
  return Object.fromEntries(
    [...english].map(([section, messages]) => [
      section,
      Object.fromEntries(
        [...messages].map(([key, message]) => [key, file[section]?.[key] ?? blankFor(message)]),
      ),
    ]),
  );
}
